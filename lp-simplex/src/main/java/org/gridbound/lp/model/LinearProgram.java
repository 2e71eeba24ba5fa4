package org.gridbound.lp.model;

import java.util.Arrays;

/**
 * Minimize {@code cost · x + offset} subject to {@code rowLower ≤ A x ≤ rowUpper} and {@code
 * columnLower ≤ x ≤ columnUpper}. A missing bound is an infinity. Immutable.
 */
public final class LinearProgram {
  private final SparseMatrix matrix;
  private final double[] cost;
  private final double[] columnLower;
  private final double[] columnUpper;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final double offset;

  private LinearProgram(
      SparseMatrix matrix,
      double[] cost,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      double offset) {
    this.matrix = matrix;
    this.cost = cost;
    this.columnLower = columnLower;
    this.columnUpper = columnUpper;
    this.rowLower = rowLower;
    this.rowUpper = rowUpper;
    this.offset = offset;
  }

  /** Copies the arrays, which may be longer than the matrix needs. The offset is 0. */
  public static LinearProgram of(
      SparseMatrix matrix,
      double[] cost,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper) {
    LinearProgram program =
        new LinearProgram(
            matrix,
            prefix(cost, matrix.columns(), "costs"),
            prefix(columnLower, matrix.columns(), "column lower bounds"),
            prefix(columnUpper, matrix.columns(), "column upper bounds"),
            prefix(rowLower, matrix.rows(), "row lower bounds"),
            prefix(rowUpper, matrix.rows(), "row upper bounds"),
            0);
    for (int col = 0; col < matrix.columns(); col++) {
      if (!Double.isFinite(cost[col])) {
        throw new IllegalArgumentException("column " + col + " has the cost " + cost[col]);
      }
      checkBounds("column", col, columnLower[col], columnUpper[col]);
    }
    for (int row = 0; row < matrix.rows(); row++) {
      checkBounds("row", row, rowLower[row], rowUpper[row]);
    }
    return program;
  }

  /** Starts an empty program, to be filled column by column and then row by row. */
  public static LinearProgramBuilder builder() {
    return new LinearProgramBuilder();
  }

  private static double[] prefix(double[] values, int length, String what) {
    if (values.length < length) {
      throw new IllegalArgumentException(length + " " + what + " needed, got " + values.length);
    }
    return Arrays.copyOf(values, length);
  }

  private static void checkBounds(String kind, int index, double lower, double upper) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          kind + " " + index + " has the bounds [" + lower + ", " + upper + "]");
    }
  }

  /** The same program with another constant in its objective. */
  public LinearProgram withOffset(double newOffset) {
    if (!Double.isFinite(newOffset)) {
      throw new IllegalArgumentException("the objective offset is " + newOffset);
    }
    return new LinearProgram(matrix, cost, columnLower, columnUpper, rowLower, rowUpper, newOffset);
  }

  /** The matrix A. */
  public SparseMatrix matrix() {
    return matrix;
  }

  /** The number of rows. */
  public int rows() {
    return matrix.rows();
  }

  /** The number of columns. */
  public int columns() {
    return matrix.columns();
  }

  /** A column's coefficient in the objective. */
  public double cost(int col) {
    return cost[col];
  }

  /** A column's lower bound. */
  public double columnLower(int col) {
    return columnLower[col];
  }

  /** A column's upper bound. */
  public double columnUpper(int col) {
    return columnUpper[col];
  }

  /** The lower bound on a row's activity. */
  public double rowLower(int row) {
    return rowLower[row];
  }

  /** The upper bound on a row's activity. */
  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /** The constant in the objective. */
  public double offset() {
    return offset;
  }

  /** The objective at a point, offset included. */
  public double objective(double[] x) {
    double sum = offset;
    for (int col = 0; col < cost.length; col++) {
      sum += cost[col] * x[col];
    }
    return sum;
  }
}
