package org.gridbound.uc.internal.search.device;

import org.gridbound.uc.internal.problem.ThermalUnit;

/** Turns wished-for states into the nearest ones that obey a unit's own rules. */
public final class NearestStates {
  /** Being off where on was wished is this much worse than the reverse: it leaves load unserved. */
  private static final double SHORTAGE_WEIGHT = 20;

  private final Workspace workspace;

  public NearestStates(int slots) {
    workspace = new Workspace(new Entries(slots, false));
  }

  /** Pays the unit for following the wish, so much that its real costs only break ties. */
  public boolean[] of(ThermalUnit unit, boolean[] wished) {
    Entries entries = workspace.entries;
    double costs = Math.abs(unit.curve().cost(0)) + Math.abs(unit.startCost(unit.tiers() - 1));
    double pay = 1e3 * (1 + costs + Math.abs(unit.stopCost()));
    double[] prices = new double[entries.size()];
    for (int k = 0; k < wished.length; k++) {
      prices[entries.on(k)] = wished[k] ? SHORTAGE_WEIGHT * pay : -pay;
    }
    double[] answer = new double[entries.size()];
    new UnitProgram(unit, workspace).respond(prices, answer);
    boolean[] states = new boolean[wished.length];
    for (int k = 0; k < states.length; k++) {
      states[k] = answer[entries.on(k)] > 0.5;
    }
    return states;
  }
}
