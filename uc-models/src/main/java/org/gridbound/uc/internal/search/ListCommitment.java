package org.gridbound.uc.internal.search;

import org.gridbound.solver.plugin.HeuristicContext.Outcome;
import org.gridbound.solver.plugin.StartContext;
import org.gridbound.uc.internal.model.Restriction;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.internal.search.device.NearestStates;
import org.gridbound.uc.internal.search.lagrange.MeritOrder;

/**
 * Repairs wished-for states by the merit order: in each slot cheap units come on until load and
 * spinning reserve are covered, and dear ones go off until minimum outputs and standby reserve fit.
 */
final class ListCommitment {
  /** The spare capacity of successive attempts; ramps and lines keep some of it from being used. */
  private static final double[] MARGINS = {0.03, 0.2, 0.6};

  private final SharedSearch search;
  private final Problem problem;
  private final MeritOrder merit;
  private final int units;

  ListCommitment(SharedSearch search) {
    this.search = search;
    problem = search.problem;
    merit = new MeritOrder(problem);
    units = problem.units().size();
  }

  /** Offers the first repair of these states, the same in every slot, that can be dispatched. */
  void offer(boolean[] wished, StartContext context) {
    NearestStates nearest = new NearestStates(problem.slots());
    for (int attempt = 0; attempt < MARGINS.length && !context.shouldStop(); attempt++) {
      boolean[][] states = new boolean[units][problem.slots()];
      for (int k = 0; k < problem.slots(); k++) {
        boolean[] on = repair(wished, k, MARGINS[attempt]);
        for (int g = 0; g < units; g++) {
          states[g][k] = on[g];
        }
      }
      for (int g = 0; g < units; g++) {
        states[g] = nearest.of(problem.units().get(g), states[g]);
      }
      if (search.dispatch(states, new Restriction(problem), context) == Outcome.IMPROVED) {
        return;
      }
    }
  }

  private boolean[] repair(boolean[] wished, int slot, double margin) {
    SlotCover cover = new SlotCover(problem, merit, slot, margin);
    boolean[] on = new boolean[units];
    for (int g = 0; g < units; g++) {
      ThermalUnit unit = problem.units().get(g);
      on[g] = slot < unit.obligedSlots(true) || (wished[g] && slot >= unit.obligedSlots(false));
      cover.add(unit, on[g] ? 1 : 0);
    }
    for (int place = units - 1; place >= 0; place--) {
      int g = merit.unit(place);
      ThermalUnit unit = problem.units().get(g);
      if (on[g] && slot >= unit.obligedSlots(true) && cover.isCrowdedBy(unit)) {
        on[g] = false;
        cover.add(unit, -1);
      }
    }
    for (int place = 0; place < units; place++) {
      int g = merit.unit(place);
      ThermalUnit unit = problem.units().get(g);
      if (!on[g] && slot >= unit.obligedSlots(false) && cover.needs(unit)) {
        cover.add(unit, 1);
        on[g] = !cover.isCrowdedBy(unit);
        cover.add(unit, on[g] ? 0 : -1);
      }
    }
    return on;
  }
}
