package org.gridbound.lp.edit;

import java.util.Arrays;

/**
 * A sparse matrix whose nonzeros come and go in constant time. Each is an <em>entry</em>, a small
 * integer linked into its row and its column:
 *
 * <pre>{@code
 * for (int e = matrix.firstInRow(row); e >= 0; e = matrix.nextInRow(e)) { ... matrix.value(e) ... }
 * }</pre>
 *
 * <p>A removed entry keeps its value and its links, so a loop may remove the entry it stands on.
 */
public final class EditableMatrix {
  /** A sum this small beside its terms is the rounding error of an exact cancellation. */
  private static final double CANCELLATION = 1e-12;

  private final Chains rows;
  private final Chains columns;
  private double[] values;
  private int entries;
  private int nonzeros;

  /** An all-zero matrix with room for {@code capacity} nonzeros before it has to grow. */
  public EditableMatrix(int rowCount, int columnCount, int capacity) {
    rows = new Chains(rowCount, capacity);
    columns = new Chains(columnCount, capacity);
    values = new double[capacity];
  }

  /** The number of rows, empty ones included. */
  public int rowCount() {
    return rows.first.length;
  }

  /** The number of columns, empty ones included. */
  public int columnCount() {
    return columns.first.length;
  }

  /** The number of entries. */
  public int nonzeros() {
    return nonzeros;
  }

  /** The number of entries in a row. */
  public int rowSize(int row) {
    return rows.size[row];
  }

  /** The number of entries in a column. */
  public int columnSize(int col) {
    return columns.size[col];
  }

  /** The first entry of a row, or -1. */
  public int firstInRow(int row) {
    return rows.first[row];
  }

  /** The next entry in the same row, or -1. */
  public int nextInRow(int entry) {
    return rows.next[entry];
  }

  /** The first entry of a column, or -1. */
  public int firstInColumn(int col) {
    return columns.first[col];
  }

  /** The next entry in the same column, or -1. */
  public int nextInColumn(int entry) {
    return columns.next[entry];
  }

  /** The row of an entry. */
  public int row(int entry) {
    return rows.owner[entry];
  }

  /** The column of an entry. */
  public int column(int entry) {
    return columns.owner[entry];
  }

  /** The value of an entry. */
  public double value(int entry) {
    return values[entry];
  }

  /** The entry at a position, or -1; searches the shorter of the row and the column. */
  public int find(int row, int col) {
    return rows.size[row] <= columns.size[col]
        ? rows.find(row, columns.owner, col)
        : columns.find(col, rows.owner, row);
  }

  /** Puts a nonzero at a position that has none, first in its row and its column. */
  public void insert(int row, int col, double value) {
    if (entries == values.length) {
      int capacity = entries + entries / 2 + 8;
      values = Arrays.copyOf(values, capacity);
      rows.grow(capacity);
      columns.grow(capacity);
    }
    values[entries] = value;
    rows.link(row, entries);
    columns.link(col, entries);
    entries++;
    nonzeros++;
  }

  /** Adds a nonzero amount at any position. What cancels up to rounding is removed. */
  public void add(int row, int col, double amount) {
    int entry = find(row, col);
    if (entry < 0) {
      insert(row, col, amount);
    } else {
      double sum = values[entry] + amount;
      set(entry, Math.abs(sum) <= CANCELLATION * Math.abs(amount) ? 0 : sum);
    }
  }

  /** Changes the value of an entry; zero removes it. */
  public void set(int entry, double value) {
    if (value == 0) {
      remove(entry);
    } else {
      values[entry] = value;
    }
  }

  /** Removes an entry. */
  public void remove(int entry) {
    rows.unlink(entry);
    columns.unlink(entry);
    nonzeros--;
  }

  /** Receives two rows, or two columns, of which one is a multiple of the other. */
  @FunctionalInterface
  public interface ParallelPair {
    /** Line {@code other} is {@code ratio} times line {@code first}. It may empty either. */
    void accept(int first, int other, double ratio);
  }

  /** Reports each row of two or more entries with the first nonempty row parallel to it. */
  public void forEachParallelRow(ParallelPair action) {
    new ParallelLines(rows, columns, values).forEach(2, action);
  }

  /** Reports each nonempty column with the first nonempty column parallel to it. */
  public void forEachParallelColumn(ParallelPair action) {
    new ParallelLines(columns, rows, values).forEach(1, action);
  }
}
