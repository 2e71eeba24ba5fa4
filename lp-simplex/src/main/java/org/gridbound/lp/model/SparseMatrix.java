package org.gridbound.lp.model;

import java.util.Arrays;

/**
 * An immutable sparse matrix, stored by columns. No entry is zero, and none is stored twice.
 *
 * <pre>{@code
 * for (int k = a.start(col); k < a.end(col); k++) use(a.row(k), a.value(k));
 * }</pre>
 *
 * To walk along rows, walk along the columns of {@link #transpose()}.
 */
public final class SparseMatrix {
  private final int rows;
  private final int[] start;
  private final int[] row;
  private final double[] value;

  private SparseMatrix(int rows, int[] start, int[] row, double[] value) {
    this.rows = rows;
    this.start = start;
    this.row = row;
    this.value = value;
  }

  /**
   * Copies a matrix whose column j is the entries {@code start[j]} to {@code start[j + 1] - 1}.
   * Repeated entries are summed and zeros dropped. The arrays may be longer than needed.
   */
  public static SparseMatrix ofColumns(
      int rows, int columns, int[] start, int[] row, double[] value) {
    return compress(rows, columns, start, row, value, "column");
  }

  /** As {@link #ofColumns}, for a matrix given by rows. */
  public static SparseMatrix ofRows(
      int rows, int columns, int[] start, int[] column, double[] value) {
    return compress(columns, rows, start, column, value, "row").transpose();
  }

  private static SparseMatrix compress(
      int length, int lines, int[] start, int[] index, double[] value, String line) {
    int[] newStart = new int[lines + 1];
    int[] newIndex = new int[start[lines] - start[0]];
    double[] newValue = new double[newIndex.length];
    double[] sum = new double[length];
    int count = 0;
    for (int j = 0; j < lines; j++) {
      for (int k = start[j]; k < start[j + 1]; k++) {
        if (index[k] < 0 || index[k] >= length || !Double.isFinite(value[k])) {
          throw new IllegalArgumentException(
              line + " " + j + " has the invalid entry " + value[k] + " at index " + index[k]);
        }
        sum[index[k]] += value[k];
      }
      for (int k = start[j]; k < start[j + 1]; k++) {
        if (sum[index[k]] != 0) {
          newIndex[count] = index[k];
          newValue[count++] = sum[index[k]];
          sum[index[k]] = 0;
        }
      }
      newStart[j + 1] = count;
    }
    return new SparseMatrix(length, newStart, newIndex, newValue);
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return start.length - 1;
  }

  /** The number of entries. */
  public int nonzeros() {
    return start[start.length - 1];
  }

  /** The first entry of a column. */
  public int start(int col) {
    return start[col];
  }

  /** One past the last entry of a column. */
  public int end(int col) {
    return start[col + 1];
  }

  /** The row of an entry. */
  public int row(int entry) {
    return row[entry];
  }

  /** The value of an entry. */
  public double value(int entry) {
    return value[entry];
  }

  /** A new matrix whose columns are the rows of this one, each in ascending order. */
  public SparseMatrix transpose() {
    int[] newStart = new int[rows + 1];
    for (int k = 0; k < nonzeros(); k++) {
      newStart[row[k] + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      newStart[i + 1] += newStart[i];
    }
    int[] next = Arrays.copyOf(newStart, rows);
    int[] newRow = new int[nonzeros()];
    double[] newValue = new double[nonzeros()];
    for (int col = 0; col < columns(); col++) {
      for (int k = start[col]; k < start[col + 1]; k++) {
        int to = next[row[k]]++;
        newRow[to] = col;
        newValue[to] = value[k];
      }
    }
    return new SparseMatrix(columns(), newStart, newRow, newValue);
  }

  /** The product A x. */
  public double[] times(double[] x) {
    double[] product = new double[rows];
    for (int col = 0; col < columns(); col++) {
      for (int k = start[col]; k < start[col + 1]; k++) {
        product[row[k]] += value[k] * x[col];
      }
    }
    return product;
  }

  /** The product Aᵀ y. */
  public double[] transposeTimes(double[] y) {
    double[] product = new double[columns()];
    for (int col = 0; col < product.length; col++) {
      for (int k = start[col]; k < start[col + 1]; k++) {
        product[col] += value[k] * y[row[k]];
      }
    }
    return product;
  }
}
