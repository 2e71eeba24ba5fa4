package org.gridbound.uc.internal.search;

import java.util.Map;
import org.gridbound.solver.plugin.BoundProvider;
import org.gridbound.solver.plugin.StartContext;
import org.gridbound.uc.internal.search.lagrange.Outlook;

/**
 * Starts the root LP from the incumbent, with the reserves binding that have a Lagrangian price.
 */
final class LagrangianCrash extends UcPlugin implements BoundProvider {
  LagrangianCrash(SharedSearch search) {
    super(search, "uc-crash", Map.of());
  }

  /** A dual simplex gains little from a primal point, and the cuts that follow fared worse. */
  @Override
  public boolean enabledByDefault() {
    return false;
  }

  @Override
  public void provide(StartContext context) {
    Outlook outlook = search.outlook;
    double[] incumbent = context.incumbent();
    if (outlook == null || incumbent == null || !applies(context)) {
      return;
    }
    double[] duals = new double[context.model().rowCount()];
    int regions =
        search.problem.grid().hasRegionalReserves() ? search.problem.grid().regions().size() : 1;
    for (int region = 0; region < regions; region++) {
      for (int k = 0; k < search.problem.slots(); k++) {
        int row = search.whole.spinningRow(region, k);
        if (row >= 0) {
          duals[row] = outlook.spinningPrice(region, k);
        }
      }
    }
    context.suggestLpStart(incumbent, duals);
  }
}
