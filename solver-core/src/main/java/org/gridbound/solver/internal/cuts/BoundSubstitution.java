package org.gridbound.solver.internal.cuts;

import static org.gridbound.solver.internal.cuts.Tolerances.AT_BOUND;
import static org.gridbound.solver.internal.cuts.Tolerances.ROUNDING;

import java.util.Arrays;
import org.gridbound.solver.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Turns an {@link Aggregation} into a {@link Knapsack}, and its cut back into a row. Each item is a
 * distance {@code direction·(expression − bound)} of a column or a row from its nearest bound. A
 * continuous column at a variable bound becomes that bound's slack, which brings its integer
 * columns in: this is what makes a knapsack of a demand row.
 *
 * <p>All rounding errors on the way are estimated and added to the right-hand side.
 */
final class BoundSubstitution {
  final Knapsack knapsack = new Knapsack();

  private final LpPoint point;
  private final SparseSum sum;
  private final int[] cutColumns;
  private final double[] cutCoefficients;
  private @Nullable Row[] itemRow = new Row[64];
  private int[] itemColumn = new int[64];
  private double[] itemBound = new double[64];
  private int[] itemDirection = new int[64];
  private double error;

  BoundSubstitution(LpPoint point) {
    this.point = point;
    sum = new SparseSum(point.value.length);
    cutColumns = new int[point.value.length];
    cutCoefficients = new double[point.value.length];
  }

  /** Loads sign·aggregation ≤ 0. False if it has a free column or no fractional one. */
  boolean load(Aggregation base, int sign) {
    knapsack.clear();
    sum.clear();
    error = 0;
    for (int k = 0; k < base.columns.size(); k++) {
      int col = base.columns.index(k);
      error += base.columns.error(col) * point.scale(col);
      if (base.columns.isCancelled(col)) {
        continue;
      }
      double a = sign * base.columns.get(col);
      if (point.model.isInteger(col)) {
        sum.add(col, a);
      } else if (!addContinuous(col, a)) {
        return false;
      }
    }
    boolean fractional = false;
    for (int k = 0; k < sum.size(); k++) {
      int col = sum.index(k);
      error += sum.error(col) * point.scale(col);
      if (!sum.isCancelled(col)) {
        fractional |= point.isFractional(col);
        double toLower = point.simpleDistance(col, false);
        double toUpper = point.simpleDistance(col, true);
        if (!addColumn(col, sum.get(col), toUpper < toLower)) {
          return false;
        }
      }
    }
    for (int k = 0; k < base.rowCount() && fractional; k++) {
      if (!addActivity(base.row(k), base.activity(k), -sign * base.weight(k))) {
        return false;
      }
    }
    knapsack.capacity += error;
    return fractional;
  }

  private boolean addContinuous(int col, double a) {
    double toLower = point.distance(col, false);
    double toUpper = point.distance(col, true);
    boolean upper = toUpper < toLower;
    if (Math.abs(toUpper - toLower) <= AT_BOUND) {
      // Both bind, as for a unit that is off. Prefer a variable bound, then a slack that drops out.
      upper = a < 0;
      if (point.variableBound(col, upper) == null && point.variableBound(col, !upper) != null) {
        upper = !upper;
      }
    }
    Row bound = point.variableBound(col, upper);
    double distance = upper ? toUpper : toLower;
    boolean slackStays = upper == (a > 0);
    boolean simpleIsAsNear = point.simpleDistance(col, upper) <= distance + AT_BOUND;
    if (bound == null
        || point.lower[col] == point.upper[col]
        || (slackStays && simpleIsAsNear && Math.abs(toUpper - toLower) > AT_BOUND)) {
      return addColumn(col, a, upper);
    }
    double multiple = a * bound.coefficient(0);
    for (int k = 1; k < bound.size(); k++) {
      sum.add(bound.column(k), -multiple * bound.coefficient(k));
    }
    addItem(bound, -1, bound.upper(), -1, multiple);
    knapsack.add(-multiple, distance, Double.POSITIVE_INFINITY, false, 1);
    return true;
  }

  private boolean addColumn(int col, double a, boolean upper) {
    double bound = upper ? point.upper[col] : point.lower[col];
    double range = point.upper[col] - point.lower[col];
    if (Double.isInfinite(bound)) {
      return false;
    }
    int direction = upper ? -1 : 1;
    addItem(null, col, bound, direction, a);
    if (range > 0) {
      double distance = point.simpleDistance(col, upper);
      knapsack.add(a * direction, distance, range, point.model.isInteger(col), 1);
    }
    return true;
  }

  private boolean addActivity(Row row, double activity, double a) {
    boolean upper = row.upper() - activity < activity - row.lower();
    double bound = upper ? row.upper() : row.lower();
    if (Double.isInfinite(bound)) {
      return false;
    }
    int direction = upper ? -1 : 1;
    addItem(row, -1, bound, direction, a);
    if (row.lower() < row.upper()) {
      boolean integer = bound == Math.rint(bound);
      double weight = 0;
      for (int k = 0; k < row.size(); k++) {
        double entry = row.coefficient(k);
        integer = integer && entry == Math.rint(entry) && point.model.isInteger(row.column(k));
        weight += entry * entry;
      }
      double distance = direction * (activity - bound);
      knapsack.add(a * direction, distance, Double.POSITIVE_INFINITY, integer, weight);
    }
    return true;
  }

  /** Describes the next item of the knapsack, and moves a·bound to the right-hand side. */
  private void addItem(@Nullable Row row, int col, double bound, int direction, double a) {
    int item = knapsack.size;
    if (item == itemRow.length) {
      itemRow = Arrays.copyOf(itemRow, 2 * item);
      itemColumn = Arrays.copyOf(itemColumn, 2 * item);
      itemBound = Arrays.copyOf(itemBound, 2 * item);
      itemDirection = Arrays.copyOf(itemDirection, 2 * item);
    }
    itemRow[item] = row;
    itemColumn[item] = col;
    itemBound[item] = bound;
    itemDirection[item] = direction;
    knapsack.capacity -= a * bound;
    error += ROUNDING * Math.abs(a * bound);
  }

  /** The knapsack's best cut in the model's columns, or null if that is not violated enough. */
  @Nullable Row cut() {
    if (knapsack.cutEfficacy < Tolerances.MIN_EFFICACY) {
      return null;
    }
    sum.clear();
    double side = knapsack.cutSide;
    double doubt = 0;
    for (int item = 0; item < knapsack.size; item++) {
      double a = knapsack.cut[item] * itemDirection[item];
      Row row = itemRow[item];
      side += a * itemBound[item];
      doubt += ROUNDING * Math.abs(a * itemBound[item]);
      if (row == null) {
        sum.add(itemColumn[item], a);
      }
      for (int k = 0; row != null && a != 0 && k < row.size(); k++) {
        sum.add(row.column(k), a * row.coefficient(k));
      }
    }
    int size = 0;
    double activity = 0;
    double norm = 0;
    for (int k = 0; k < sum.size(); k++) {
      int col = sum.index(k);
      doubt += sum.error(col) * point.scale(col);
      if (!sum.isCancelled(col)) {
        cutColumns[size] = col;
        cutCoefficients[size++] = sum.get(col);
        activity += sum.get(col) * point.value[col];
        norm += sum.get(col) * sum.get(col);
      }
    }
    return activity - side - doubt > Tolerances.MIN_EFFICACY * Math.sqrt(norm)
        ? Row.of(cutColumns, cutCoefficients, size, Double.NEGATIVE_INFINITY, side + doubt)
        : null;
  }
}
