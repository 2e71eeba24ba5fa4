package org.gridbound.uc.internal.search;

import java.util.Map;
import org.gridbound.solver.plugin.BoundProvider;
import org.gridbound.solver.plugin.StartContext;
import org.gridbound.uc.internal.model.UcModel;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.ThermalUnit;

/**
 * States the knapsacks that several regions' reserves imply. The rows cut nothing off themselves:
 * they are what the cover and rounding separators make cuts from. With one region the model's
 * reserve row already has this form.
 */
final class CapacityRows extends UcPlugin implements BoundProvider {
  private final Problem problem;
  private final UcModel whole;

  CapacityRows(SharedSearch search) {
    super(search, "uc-capacity-rows", Map.of());
    problem = search.problem;
    whole = search.whole;
  }

  /** On the public cases the separators reach the same root bound without these rows. */
  @Override
  public boolean enabledByDefault() {
    return false;
  }

  @Override
  public void provide(StartContext context) {
    boolean regional =
        problem.grid().hasRegionalReserves() && problem.grid().renewables().isEmpty();
    if (!regional || whole.spinningRowsIncludeBalance() || !applies(context)) {
      return;
    }
    for (int k = 0; k < problem.slots(); k++) {
      addSystemRow(k, context);
      for (int region = 0; region < problem.grid().regions().size(); region++) {
        addRegionRow(region, k, context);
      }
    }
  }

  /** Capacity on line, and shed load, cover the demand and every region's spinning reserve. */
  private void addSystemRow(int slot, StartContext context) {
    RowSum sum = new RowSum();
    for (int g = 0; g < problem.units().size(); g++) {
      sum.add(problem.units().get(g).capacity(), whole.on(g, slot));
    }
    for (int load = 0; load < problem.grid().loads().size(); load++) {
      sum.add(1, whole.unserved(load, slot));
    }
    double needed = 0;
    for (int bus = 0; bus < problem.grid().buses().size(); bus++) {
      needed += problem.demand(bus, slot);
    }
    for (int region = 0; region < problem.grid().regions().size(); region++) {
      needed += Math.max(0, problem.spinningRequirement(region, slot));
    }
    context.addCut(sum.atLeast(needed));
  }

  /** A unit that is on can spin no more than its capacity less its minimum. */
  private void addRegionRow(int region, int slot, StartContext context) {
    double needed = problem.spinningRequirement(region, slot);
    if (needed <= 0) {
      return;
    }
    RowSum sum = new RowSum();
    for (int g = 0; g < problem.units().size(); g++) {
      ThermalUnit unit = problem.units().get(g);
      if (unit.region() == region) {
        sum.add(unit.capacity() - unit.pmin(), whole.on(g, slot));
      }
    }
    context.addCut(sum.atLeast(needed));
  }
}
