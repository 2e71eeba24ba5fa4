package org.gridbound.lp.edit;

/**
 * The least and the greatest value that each row can take within the columns' bounds. They are
 * recomputed on demand, never updated, so that rounding errors do not pile up.
 */
public final class RowActivities {
  /** The error of a sum of doubles, relative to the magnitude of its terms. */
  private static final double ROUNDING = 1e-15;

  private static final int SHORT_ROW = 100;

  private final EditableMatrix matrix;
  private final double[] lower;
  private final double[] upper;
  private final double[] finiteMin;
  private final double[] finiteMax;
  private final double[] minMagnitude;
  private final double[] maxMagnitude;
  private final int[] infiniteInMin;
  private final int[] infiniteInMax;
  private final boolean[] current;
  private long work;

  /** Watches the matrix and the two arrays; whoever changes them calls {@link #invalidate}. */
  public RowActivities(EditableMatrix matrix, double[] lower, double[] upper) {
    this.matrix = matrix;
    this.lower = lower;
    this.upper = upper;
    int rows = matrix.rowCount();
    finiteMin = new double[rows];
    finiteMax = new double[rows];
    minMagnitude = new double[rows];
    maxMagnitude = new double[rows];
    infiniteInMin = new int[rows];
    infiniteInMax = new int[rows];
    current = new boolean[rows];
  }

  /** Notes that an entry of the row, or a bound of one of its columns, has changed. */
  public void invalidate(int row) {
    current[row] = false;
  }

  /** Whether asking about this row costs constant time: it is short, or has not changed. */
  public boolean isCheap(int row) {
    return current[row] || matrix.rowSize(row) <= SHORT_ROW;
  }

  /** The entries visited so far. */
  public long work() {
    return work;
  }

  /** The least value of the row. */
  public double min(int row) {
    refresh(row);
    return infiniteInMin[row] > 0 ? Double.NEGATIVE_INFINITY : finiteMin[row];
  }

  /** The greatest value of the row. */
  public double max(int row) {
    refresh(row);
    return infiniteInMax[row] > 0 ? Double.POSITIVE_INFINITY : finiteMax[row];
  }

  /** An estimate of the rounding error in the least value, with or without an entry. */
  public double minError(int row) {
    refresh(row);
    return ROUNDING * minMagnitude[row];
  }

  /** An estimate of the rounding error in the greatest value, with or without an entry. */
  public double maxError(int row) {
    refresh(row);
    return ROUNDING * maxMagnitude[row];
  }

  /** The least value of an entry's row without that entry. */
  public double minWithout(int entry) {
    int row = matrix.row(entry);
    refresh(row);
    return without(leastTerm(entry), finiteMin[row], infiniteInMin[row], Double.NEGATIVE_INFINITY);
  }

  /** The greatest value of an entry's row without that entry. */
  public double maxWithout(int entry) {
    int row = matrix.row(entry);
    refresh(row);
    return without(mostTerm(entry), finiteMax[row], infiniteInMax[row], Double.POSITIVE_INFINITY);
  }

  /**
   * Whether an entry's row, lying between these sides, keeps its column within the tolerance of its
   * upper bound, or else of its lower bound.
   */
  public boolean implies(
      int entry, boolean upperBound, double rowLower, double rowUpper, double tolerance) {
    int row = matrix.row(entry);
    double allowed = tolerance * Math.abs(matrix.value(entry));
    if (upperBound == (matrix.value(entry) > 0)) {
      return rowUpper < Double.POSITIVE_INFINITY
          && rowUpper - minWithout(entry) + minError(row) <= mostTerm(entry) + allowed;
    }
    return rowLower > Double.NEGATIVE_INFINITY
        && rowLower - maxWithout(entry) - maxError(row) >= leastTerm(entry) - allowed;
  }

  private static double without(double term, double finiteSum, int infinite, double infinity) {
    if (Double.isInfinite(term)) {
      return infinite == 1 ? finiteSum : infinity;
    }
    return infinite == 0 ? finiteSum - term : infinity;
  }

  private double leastTerm(int entry) {
    double a = matrix.value(entry);
    return a * (a > 0 ? lower : upper)[matrix.column(entry)];
  }

  private double mostTerm(int entry) {
    double a = matrix.value(entry);
    return a * (a > 0 ? upper : lower)[matrix.column(entry)];
  }

  private void refresh(int row) {
    if (!current[row]) {
      recompute(row);
    }
  }

  private void recompute(int row) {
    double min = 0;
    double max = 0;
    minMagnitude[row] = 0;
    maxMagnitude[row] = 0;
    infiniteInMin[row] = 0;
    infiniteInMax[row] = 0;
    for (int e = matrix.firstInRow(row); e >= 0; e = matrix.nextInRow(e)) {
      double least = leastTerm(e);
      double most = mostTerm(e);
      if (least == Double.NEGATIVE_INFINITY) {
        infiniteInMin[row]++;
      } else {
        min += least;
        minMagnitude[row] += Math.abs(least);
      }
      if (most == Double.POSITIVE_INFINITY) {
        infiniteInMax[row]++;
      } else {
        max += most;
        maxMagnitude[row] += Math.abs(most);
      }
    }
    finiteMin[row] = min;
    finiteMax[row] = max;
    current[row] = true;
    work += matrix.rowSize(row);
  }
}
