package org.gridbound.solver.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows that bound one continuous column by a few integer ones, such as {@code pg ≤ pmax·on} or
 * {@code pg ≤ pmax·on − 0.4·start}. Each is kept as {@code ±x + Σ g·y ≤ b}, with x first.
 */
final class VariableBounds {
  private static final int MAX_INTEGERS = 3;

  private final Model model;
  private final List<Row> bounds = new ArrayList<>();

  /** List 2·col holds the column's lower bounds, and 2·col + 1 its upper bounds. */
  private final IndexLists byColumn;

  VariableBounds(Model model, List<Row> impliedRows) {
    this.model = model;
    byColumn = new IndexLists(2 * model.columnCount());
    for (Row row : impliedRows) {
      consider(row);
    }
    for (int row = 0; row < model.rowCount(); row++) {
      if (model.rowEnd(row) - model.rowStart(row) <= MAX_INTEGERS + 1) {
        consider(model.row(row));
      }
    }
  }

  /** The bound with the least slack at a point; of equally tight ones the shortest. */
  @Nullable Row tightest(int col, boolean upper, double[] point) {
    Row best = null;
    double bestSlack = Double.POSITIVE_INFINITY;
    for (int k = byColumn.first(2 * col + (upper ? 1 : 0)); k >= 0; k = byColumn.next(k)) {
      Row bound = bounds.get(byColumn.item(k));
      double slack = bound.upper() - bound.activity(point);
      if (best == null
          || slack < bestSlack - Tolerances.AT_BOUND
          || (slack <= bestSlack + Tolerances.AT_BOUND && bound.size() < best.size())) {
        best = bound;
        bestSlack = slack;
      }
    }
    return best;
  }

  private void consider(Row row) {
    int continuous = -1;
    for (int k = 0; k < row.size(); k++) {
      if (!model.isInteger(row.column(k))) {
        if (continuous >= 0) {
          return;
        }
        continuous = k;
      }
    }
    if (continuous >= 0 && row.size() > 1 && row.size() <= MAX_INTEGERS + 1) {
      double size = Math.abs(row.coefficient(continuous));
      add(row, continuous, size, row.upper());
      add(row, continuous, -size, row.lower());
    }
  }

  private void add(Row row, int continuous, double divisor, double side) {
    if (!(Math.abs(side / divisor) <= Tolerances.HUGE_BOUND)) {
      return;
    }
    int[] columns = new int[row.size()];
    double[] coefficients = new double[row.size()];
    for (int k = 0; k < columns.length; k++) {
      int from = (continuous + k) % columns.length;
      columns[k] = row.column(from);
      coefficients[k] = row.coefficient(from) / divisor;
    }
    byColumn.add(2 * columns[0] + (coefficients[0] > 0 ? 1 : 0), bounds.size(), 0);
    bounds.add(Row.atMost(columns, coefficients, side / divisor));
  }
}
