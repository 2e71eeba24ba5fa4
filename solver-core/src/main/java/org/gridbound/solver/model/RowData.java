package org.gridbound.solver.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows in compressed form: growing inside a builder, never changed inside a model. */
final class RowData {
  int count;
  int[] start = {0};
  double[] lower = {};
  double[] upper = {};
  boolean[] lazy = {};
  int[] column = {};
  double[] value = {};

  /** One past the last entry, those of the unfinished row included. */
  private int end;

  /** Where each column was last stored; a stale position is told by the column found there. */
  private int[] position = {};

  private @Nullable ColumnMatrix transposed;

  void addTerm(int col, double coefficient) {
    if (col >= position.length) {
      position = Arrays.copyOf(position, 2 * col + 16);
    }
    int known = position[col];
    if (known >= start[count] && known < end && column[known] == col) {
      value[known] += coefficient;
      return;
    }
    if (end == column.length) {
      column = Arrays.copyOf(column, Math.max(64, 2 * end));
      value = Arrays.copyOf(value, column.length);
    }
    position[col] = end;
    column[end] = col;
    value[end++] = coefficient;
  }

  boolean hasOpenRow() {
    return end > start[count];
  }

  int endRow(double low, double high) {
    if (count == lower.length) {
      resizeFrom(this, Math.max(16, 2 * count));
    }
    setBounds(count, low, high);
    int kept = start[count];
    for (int k = kept; k < end; k++) {
      if (value[k] != 0) {
        column[kept] = column[k];
        value[kept++] = value[k];
      }
    }
    end = kept;
    start[count + 1] = end;
    return count++;
  }

  void setBounds(int row, double low, double high) {
    if (!(low < Double.POSITIVE_INFINITY && high > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "row " + row + " has the bounds [" + low + ", " + high + "]");
    }
    lower[row] = low;
    upper[row] = high;
  }

  RowData copy() {
    RowData copy = new RowData();
    copy.count = count;
    copy.end = end;
    copy.resizeFrom(this, count);
    copy.column = Arrays.copyOf(column, end);
    copy.value = Arrays.copyOf(value, end);
    return copy;
  }

  synchronized ColumnMatrix transposed(int columnCount) {
    if (transposed == null) {
      transposed = new ColumnMatrix(this, columnCount);
    }
    return transposed;
  }

  private void resizeFrom(RowData source, int capacity) {
    start = Arrays.copyOf(source.start, capacity + 1);
    lower = Arrays.copyOf(source.lower, capacity);
    upper = Arrays.copyOf(source.upper, capacity);
    lazy = Arrays.copyOf(source.lazy, capacity);
  }
}
