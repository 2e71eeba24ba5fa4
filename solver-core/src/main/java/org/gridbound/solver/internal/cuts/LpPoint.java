package org.gridbound.solver.internal.cuts;

import static org.gridbound.solver.internal.cuts.Tolerances.AT_BOUND;
import static org.gridbound.solver.internal.cuts.Tolerances.HUGE_BOUND;

import java.util.Arrays;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.plugin.SeparatorContext;
import org.jspecify.annotations.Nullable;

/** The point to cut off, and how each column stands to its global and its variable bounds. */
final class LpPoint {
  final Model model;
  final double[] value;
  final double[] lower;
  final double[] upper;

  private final VariableBounds variableBounds;
  private final boolean[] known;
  private final @Nullable Row[] tightest;
  private final double[] slack;

  LpPoint(SeparatorContext context) {
    model = context.model();
    int columns = model.columnCount();
    value = new double[columns];
    lower = new double[columns];
    upper = new double[columns];
    variableBounds = new VariableBounds(model, context.impliedRows());
    known = new boolean[columns];
    tightest = new Row[2 * columns];
    slack = new double[2 * columns];
  }

  void load(SeparatorContext context) {
    System.arraycopy(context.lpValues(), 0, value, 0, value.length);
    for (int col = 0; col < value.length; col++) {
      double from = context.globalLower(col);
      double to = context.globalUpper(col);
      lower[col] = from < -HUGE_BOUND ? Double.NEGATIVE_INFINITY : from;
      upper[col] = to > HUGE_BOUND ? Double.POSITIVE_INFINITY : to;
    }
    Arrays.fill(known, false);
  }

  boolean isFractional(int col) {
    return model.isInteger(col) && Math.abs(value[col] - Math.rint(value[col])) > AT_BOUND;
  }

  /** Whether a row with this column can yield a cut: it is fractional, or tied to one that is. */
  boolean isPromising(int col) {
    if (model.isInteger(col)) {
      return isFractional(col);
    }
    return hasFractional(variableBound(col, true)) || hasFractional(variableBound(col, false));
  }

  double simpleDistance(int col, boolean toUpper) {
    return Math.max(0, toUpper ? upper[col] - value[col] : value[col] - lower[col]);
  }

  /** The distance of a continuous column to its nearest upper, or lower, bound of either kind. */
  double distance(int col, boolean toUpper) {
    double simple = simpleDistance(col, toUpper);
    return variableBound(col, toUpper) == null ? simple : slack[2 * col + (toUpper ? 1 : 0)];
  }

  /** The tightest variable bound of a continuous column, unless its simple bound is tighter. */
  @Nullable Row variableBound(int col, boolean isUpper) {
    if (!known[col]) {
      known[col] = true;
      findBound(col, false);
      findBound(col, true);
    }
    return tightest[2 * col + (isUpper ? 1 : 0)];
  }

  /** How large the column can be, for weighing errors in its coefficient. */
  double scale(int col) {
    double bound = Math.max(Math.abs(lower[col]), Math.abs(upper[col]));
    return Double.isFinite(bound) ? bound : 10 * (1 + Math.abs(value[col]));
  }

  private void findBound(int col, boolean isUpper) {
    int slot = 2 * col + (isUpper ? 1 : 0);
    Row bound = variableBounds.tightest(col, isUpper, value);
    slack[slot] = bound == null ? 0 : Math.max(0, bound.upper() - bound.activity(value));
    tightest[slot] = slack[slot] <= simpleDistance(col, isUpper) + AT_BOUND ? bound : null;
  }

  private boolean hasFractional(@Nullable Row bound) {
    for (int k = 1; bound != null && k < bound.size(); k++) {
      if (isFractional(bound.column(k))) {
        return true;
      }
    }
    return false;
  }
}
