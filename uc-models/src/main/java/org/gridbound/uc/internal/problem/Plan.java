package org.gridbound.uc.internal.problem;

import org.gridbound.uc.data.Case;
import org.gridbound.uc.formulation.UnitSchedule;

/**
 * The decisions of a schedule, free of any formulation, each as {@code [device][slot]}. Everything
 * else follows from them. Whoever makes a plan fills its arrays.
 */
public final class Plan {
  /** {@code ugd}: 0 or 1, except in a relaxation. */
  public final double[][] on;

  /** {@code pg}. */
  public final double[][] output;

  /** {@code pdu}. */
  public final double[][] unserved;

  /** The output of each renewable. */
  public final double[][] renewable;

  /** {@code ucd}: 0 or 1, except in a relaxation. */
  public final double[][] charging;

  /** {@code pce}. */
  public final double[][] charge;

  /** {@code pde}. */
  public final double[][] discharge;

  /** {@code SOC}. */
  public final double[][] stateOfCharge;

  private final Problem problem;

  /** A plan in which everything is 0. */
  public Plan(Problem problem) {
    this.problem = problem;
    int slots = problem.slots();
    on = new double[problem.units().size()][slots];
    output = new double[on.length][slots];
    unserved = new double[problem.grid().loads().size()][slots];
    renewable = new double[problem.grid().renewables().size()][slots];
    charging = new double[problem.stores().size()][slots];
    charge = new double[charging.length][slots];
    discharge = new double[charging.length][slots];
    stateOfCharge = new double[charging.length][slots];
  }

  public Problem problem() {
    return problem;
  }

  public boolean isOn(int unit, int slot) {
    return on[unit][slot] > 0.5;
  }

  /** One unit's part of the plan, with the greatest reserve that its limits allow. */
  public UnitSchedule unit(int unit) {
    return new PlannedUnit(problem.units().get(unit), on[unit], output[unit]);
  }

  /** The net injection at each bus. */
  public double[] injections(int slot) {
    Case grid = problem.grid();
    double[] injections = new double[grid.buses().size()];
    for (int bus = 0; bus < injections.length; bus++) {
      injections[bus] = -problem.demand(bus, slot);
    }
    for (int g = 0; g < output.length; g++) {
      injections[problem.units().get(g).bus()] += output[g][slot];
    }
    for (int d = 0; d < unserved.length; d++) {
      injections[grid.loads().get(d).bus()] += unserved[d][slot];
    }
    for (int r = 0; r < renewable.length; r++) {
      injections[grid.renewables().get(r).bus()] += renewable[r][slot];
    }
    return injections;
  }
}
