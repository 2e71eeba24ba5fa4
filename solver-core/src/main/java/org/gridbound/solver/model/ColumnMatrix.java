package org.gridbound.solver.model;

import java.util.Arrays;

/** A model's matrix by columns. The entries of a column are in the order of their rows. */
public final class ColumnMatrix {
  private final int[] start;
  private final int[] row;
  private final double[] value;

  ColumnMatrix(RowData rows, int columnCount) {
    int entries = rows.start[rows.count];
    start = new int[columnCount + 1];
    row = new int[entries];
    value = new double[entries];
    for (int k = 0; k < entries; k++) {
      start[rows.column[k] + 1]++;
    }
    for (int col = 0; col < columnCount; col++) {
      start[col + 1] += start[col];
    }
    int[] next = Arrays.copyOf(start, columnCount);
    for (int r = 0; r < rows.count; r++) {
      for (int k = rows.start[r]; k < rows.start[r + 1]; k++) {
        int place = next[rows.column[k]]++;
        row[place] = r;
        value[place] = rows.value[k];
      }
    }
  }

  /** The column's first entry. */
  public int start(int col) {
    return start[col];
  }

  /** One past the column's last entry. */
  public int end(int col) {
    return start[col + 1];
  }

  public int row(int entry) {
    return row[entry];
  }

  public double value(int entry) {
    return value[entry];
  }
}
