package org.gridbound.lp.model;

import java.util.Arrays;

/** Collects the columns and rows of a {@link LinearProgram}. */
public final class LinearProgramBuilder {
  private int columns;
  private double[] cost = new double[16];
  private double[] columnLower = new double[16];
  private double[] columnUpper = new double[16];
  private int rows;
  private double[] rowLower = new double[16];
  private double[] rowUpper = new double[16];
  private int[] rowStart = new int[17];
  private int[] entryColumn = new int[16];
  private double[] entryValue = new double[16];

  LinearProgramBuilder() {}

  /** Adds a column and returns its index. */
  public int addColumn(double columnCost, double lower, double upper) {
    if (columns == cost.length) {
      cost = Arrays.copyOf(cost, 2 * columns);
      columnLower = Arrays.copyOf(columnLower, 2 * columns);
      columnUpper = Arrays.copyOf(columnUpper, 2 * columns);
    }
    cost[columns] = columnCost;
    columnLower[columns] = lower;
    columnUpper[columns] = upper;
    return columns++;
  }

  /** Adds the row {@code lower ≤ Σ values[k] · x[cols[k]] ≤ upper} and returns its index. */
  public int addRow(int[] cols, double[] values, double lower, double upper) {
    if (cols.length != values.length) {
      throw new IllegalArgumentException(
          "row " + rows + " has " + cols.length + " columns but " + values.length + " values");
    }
    return addRow(cols, values, cols.length, lower, upper);
  }

  /** Adds a row from the first {@code count} entries of the arrays and returns its index. */
  public int addRow(int[] cols, double[] values, int count, double lower, double upper) {
    if (rows == rowLower.length) {
      rowLower = Arrays.copyOf(rowLower, 2 * rows);
      rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
      rowStart = Arrays.copyOf(rowStart, 2 * rows + 1);
    }
    int end = rowStart[rows] + count;
    if (end > entryColumn.length) {
      entryColumn = Arrays.copyOf(entryColumn, 2 * end);
      entryValue = Arrays.copyOf(entryValue, 2 * end);
    }
    System.arraycopy(cols, 0, entryColumn, rowStart[rows], count);
    System.arraycopy(values, 0, entryValue, rowStart[rows], count);
    rowLower[rows] = lower;
    rowUpper[rows] = upper;
    rowStart[rows + 1] = end;
    return rows++;
  }

  /** The program so far. The builder stays usable. */
  public LinearProgram build() {
    SparseMatrix matrix = SparseMatrix.ofRows(rows, columns, rowStart, entryColumn, entryValue);
    return LinearProgram.of(matrix, cost, columnLower, columnUpper, rowLower, rowUpper);
  }
}
