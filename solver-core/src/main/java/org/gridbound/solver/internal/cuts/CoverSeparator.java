package org.gridbound.solver.internal.cuts;

import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.plugin.SeparatorContext;
import org.gridbound.solver.plugin.Tableau;

/** A {@link LiftedCover} or a {@link FlowCover} from each single row of the model, tight or not. */
final class CoverSeparator extends BuiltInSeparator {
  private final Workbench.Shared shared;
  private final boolean flow;

  CoverSeparator(Workbench.Shared shared, boolean flow) {
    super(flow ? "flow-cover" : "cover");
    this.shared = shared;
    this.flow = flow;
  }

  @Override
  public void separate(SeparatorContext context) {
    Workbench bench = shared.at(context);
    Tableau tableau = context.tableau();
    long limit = bench.workLimit(context);
    for (int rank = 0; rank < bench.promisingRows.size() && bench.work < limit; rank++) {
      int lpRow = bench.promisingRows.get(rank);
      Row row = tableau.row(lpRow);
      if (tableau.modelRow(lpRow) >= 0 && isCandidate(row, context.model())) {
        bench.start(tableau, lpRow, Workbench.orientation(tableau, lpRow));
        cut(bench, 1, context);
        if (row.lower() == row.upper()) {
          cut(bench, -1, context);
        }
      }
    }
  }

  /** A row of integer columns with equal coefficients is its own convex hull. */
  private boolean isCandidate(Row row, Model model) {
    for (int k = 0; k < row.size(); k++) {
      if (!model.isInteger(row.column(k))
          || Math.abs(row.coefficient(k)) != Math.abs(row.coefficient(0))) {
        return true;
      }
    }
    return false;
  }

  private void cut(Workbench bench, int sign, SeparatorContext context) {
    if (bench.substituteBounds(sign)) {
      if (flow) {
        bench.tryFlowCover();
      } else {
        bench.tryCover();
      }
      bench.emit(context);
    }
  }
}
