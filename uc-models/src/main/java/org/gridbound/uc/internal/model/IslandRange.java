package org.gridbound.uc.internal.model;

import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.Renewable;
import org.gridbound.uc.internal.problem.Problem;

/**
 * The least and the greatest net injection of each island in each slot. The sum must be 0, which
 * limits a store whose generator's limits are mere placeholders.
 */
final class IslandRange {
  private final Problem problem;
  private final double[][] least;
  private final double[][] greatest;

  IslandRange(Draft draft, UnitTerms[] units) {
    problem = draft.problem;
    Case grid = problem.grid();
    least = new double[problem.slots()][problem.balanceCount()];
    greatest = new double[problem.slots()][problem.balanceCount()];
    for (int k = 0; k < least.length; k++) {
      for (int bus = 0; bus < grid.buses().size(); bus++) {
        double demand = problem.demand(bus, k) + draft.restriction.extraLoad(bus, k);
        add(bus, k, -demand, -demand);
      }
      for (UnitTerms unit : units) {
        UnitReach reach = unit.model.reach();
        add(unit.model.unit().bus(), k, reach.leastOutput(k), reach.greatestOutput(k));
      }
      for (int d = 0; d < grid.loads().size(); d++) {
        add(grid.loads().get(d).bus(), k, 0, problem.sheddable(d, k));
      }
      for (Renewable source : grid.renewables()) {
        add(source.bus(), k, source.pmin(k), source.pmax(k));
      }
    }
  }

  private void add(int bus, int k, double lower, double upper) {
    least[k][problem.balanceOf(bus)] += lower;
    greatest[k][problem.balanceOf(bus)] += upper;
  }

  /** The most that the rest of a unit's island can take from it. */
  double mostTakenFrom(UnitDraft unit, int k) {
    return unit.reach().leastOutput(k) - least[k][problem.balanceOf(unit.unit().bus())];
  }

  /** The most that the rest of a unit's island can give to it. */
  double mostGivenTo(UnitDraft unit, int k) {
    return greatest[k][problem.balanceOf(unit.unit().bus())] - unit.reach().greatestOutput(k);
  }
}
