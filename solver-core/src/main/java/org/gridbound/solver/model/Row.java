package org.gridbound.solver.model;

import java.util.Arrays;

/** An immutable sparse row, lower ≤ Σ coefficient·x[column] ≤ upper: a cut or a generated row. */
public final class Row {
  private final int[] columns;
  private final double[] coefficients;
  private final double lower;
  private final double upper;
  private final long tag;

  private Row(int[] columns, double[] coefficients, double lower, double upper, long tag) {
    this.columns = columns;
    this.coefficients = coefficients;
    this.lower = lower;
    this.upper = upper;
    this.tag = tag;
  }

  /** Copies the first {@code size} entries of the arrays. No column may occur twice. */
  public static Row of(int[] columns, double[] coefficients, int size, double lower, double upper) {
    if (size > columns.length || size > coefficients.length) {
      throw new IllegalArgumentException("a row of " + size + " entries was given fewer");
    }
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      throw new IllegalArgumentException("a row has the bounds [" + lower + ", " + upper + "]");
    }
    for (int k = 0; k < size; k++) {
      if (!Double.isFinite(coefficients[k])) {
        throw new IllegalArgumentException(
            "a row has the coefficient " + coefficients[k] + " on column " + columns[k]);
      }
    }
    return new Row(
        Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), lower, upper, 0);
  }

  /** The row terms ≤ upper. */
  public static Row atMost(int[] columns, double[] coefficients, double upper) {
    return of(columns, coefficients, columns.length, Double.NEGATIVE_INFINITY, upper);
  }

  /** The row terms ≥ lower. */
  public static Row atLeast(int[] columns, double[] coefficients, double lower) {
    return of(columns, coefficients, columns.length, lower, Double.POSITIVE_INFINITY);
  }

  static Row copyOf(RowData rows, int row) {
    int from = rows.start[row];
    int to = rows.start[row + 1];
    return new Row(
        Arrays.copyOfRange(rows.column, from, to),
        Arrays.copyOfRange(rows.value, from, to),
        rows.lower[row],
        rows.upper[row],
        row);
  }

  /** Returns this row with a number by which its maker recognises it later. */
  public Row withTag(long tag) {
    return new Row(columns, coefficients, lower, upper, tag);
  }

  public long tag() {
    return tag;
  }

  public int size() {
    return columns.length;
  }

  public int column(int k) {
    return columns[k];
  }

  public double coefficient(int k) {
    return coefficients[k];
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  /** The left-hand side at a point. */
  public double activity(double[] values) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += coefficients[k] * values[columns[k]];
    }
    return sum;
  }

  /** By how much the point breaks the row; zero or negative where it holds. */
  public double violation(double[] values) {
    double activity = activity(values);
    return Math.max(lower - activity, activity - upper);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(lower).append(" <=");
    for (int k = 0; k < columns.length; k++) {
      text.append(coefficients[k] < 0 ? " " : " +").append(coefficients[k]);
      text.append(" x").append(columns[k]);
    }
    return text.append(" <= ").append(upper).toString();
  }
}
