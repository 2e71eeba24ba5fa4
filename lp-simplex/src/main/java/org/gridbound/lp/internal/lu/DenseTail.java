package org.gridbound.lp.internal.lu;

import java.util.Arrays;
import org.gridbound.lp.internal.sparse.SparseLists;
import org.gridbound.lp.internal.sparse.Work;

/**
 * Finishes an elimination whose active submatrix has filled in. Plain arrays need no searching and
 * their loops are vectorized. Columns are taken in the order given, each on its largest entry.
 */
final class DenseTail {
  private final EliminationStep step;
  private final Work work;
  private final int[] rowAt;
  private final int[] placeOfRow;
  private final int[] columnAt;

  /** The active rows are the first {@code rows} places of each column. */
  private double[][] entries = new double[0][0];

  private int rows;
  private int columns;
  private int next;

  DenseTail(EliminationStep step, int rowCapacity, int columnCapacity, Work work) {
    this.step = step;
    this.work = work;
    rowAt = new int[rowCapacity];
    placeOfRow = new int[rowCapacity];
    columnAt = new int[columnCapacity];
  }

  void clear() {
    rows = 0;
    columns = 0;
    next = 0;
  }

  void addRow(int row) {
    placeOfRow[row] = rows;
    rowAt[rows++] = row;
  }

  /** Adds a column, after all rows. */
  void addColumn(SparseLists sparse, int col) {
    if (columns == entries.length) {
      entries = Arrays.copyOf(entries, 2 * columns + 1);
      Arrays.fill(entries, columns, entries.length, new double[0]);
    }
    if (entries[columns].length < rows) {
      entries[columns] = new double[rows + rows / 2];
    }
    double[] column = entries[columns];
    Arrays.fill(column, 0, rows, 0);
    for (int k = sparse.start(col), end = sparse.end(col); k < end; k++) {
      column[placeOfRow[sparse.index(k)]] = sparse.value(k);
    }
    columnAt[columns++] = col;
  }

  /** Eliminates one pivot. False if none is left. */
  boolean eliminate() {
    while (next < columns && rows > 0) {
      double[] column = entries[next];
      step.column = columnAt[next++];
      int place = largest(column);
      if (Math.abs(column[place]) >= Factors.SINGULAR_TOLERANCE) {
        takePivotColumn(column, place);
        for (int other = next; other < columns; other++) {
          updateColumn(other, column, place);
        }
        return true;
      }
    }
    return false;
  }

  private int largest(double[] column) {
    int best = 0;
    for (int place = 1; place < rows; place++) {
      if (Math.abs(column[place]) > Math.abs(column[best])) {
        best = place;
      }
    }
    return best;
  }

  private void takePivotColumn(double[] column, int place) {
    rows--;
    step.row = rowAt[place];
    step.pivot = column[place];
    rowAt[place] = rowAt[rows];
    column[place] = column[rows];
    step.multipliers.clear();
    for (int i = 0; i < rows; i++) {
      column[i] /= step.pivot;
      step.multipliers.addIfAbove(rowAt[i], column[i], Factors.DROP_TOLERANCE);
    }
  }

  private void updateColumn(int other, double[] multipliers, int place) {
    double[] column = entries[other];
    double factor = column[place];
    column[place] = column[rows];
    if (Math.abs(factor) > Factors.DROP_TOLERANCE) {
      step.upperColumns.append(columnAt[other], step.number, factor);
      subtract(column, factor, multipliers, rows);
      work.add(8 + rows / 8);
    }
  }

  private static void subtract(double[] column, double factor, double[] multipliers, int length) {
    for (int i = 0; i < length; i++) {
      column[i] -= factor * multipliers[i];
    }
  }
}
