package org.gridbound.solver.model;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mixed-integer program with separable convex squares:
 *
 * <pre>
 * minimise or maximise   offset + Σ cost[j]·x[j] + Σ square[j]·x[j]²
 * subject to             rowLower ≤ A·x ≤ rowUpper,   lower ≤ x ≤ upper,   some x integer
 * </pre>
 *
 * <p>Rows and columns are numbered from 0 in the order in which they were added. A missing bound is
 * an infinity. The matrix is stored by rows, without zeros or repeated columns:
 *
 * <pre>{@code
 * for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
 *   sum += model.entryValue(k) * x[model.entryColumn(k)];
 * }
 * }</pre>
 */
public final class Model {
  /** What {@link #indicator} returns for a square without an indicator. */
  public static final int NO_INDICATOR = -1;

  final ColumnData columns;
  final RowData rows;
  private final Header header;

  /** Everything that is neither per row nor per column. */
  record Header(
      String name,
      boolean maximize,
      double offset,
      List<RowGenerator> generators,
      @Nullable IntFunction<String> columnNames,
      @Nullable IntFunction<String> rowNames) {}

  Model(ColumnData columns, RowData rows, Header header) {
    this.columns = columns;
    this.rows = rows;
    this.header = header;
  }

  /** Starts an empty model that minimises. */
  public static ModelBuilder builder() {
    return new ModelBuilder();
  }

  /** Starts a builder that holds a copy of this model. */
  public ModelBuilder toBuilder() {
    return new ModelBuilder(columns.copy(), rows.copy(), header);
  }

  /** Returns this model with other column bounds. The matrix is shared, so this is cheap. */
  public Model withBounds(double[] lower, double[] upper) {
    if (lower.length != columnCount() || upper.length != columnCount()) {
      throw new IllegalArgumentException("expected bounds for " + columnCount() + " columns");
    }
    ColumnData changed = columns.copy();
    for (int col = 0; col < lower.length; col++) {
      changed.setBounds(col, lower[col], upper[col]);
    }
    return new Model(changed, rows, header);
  }

  /** Returns this model with every column continuous. The matrix is shared. */
  public Model relaxed() {
    ColumnData changed = columns.copy();
    changed.integer = new boolean[changed.count];
    return new Model(changed, rows, header);
  }

  /** Returns the minimisation with the same solutions: this model, or its negated objective. */
  public Model minimizing() {
    if (!isMaximize()) {
      return this;
    }
    ColumnData changed = columns.copy();
    for (int col = 0; col < changed.count; col++) {
      changed.cost[col] = 0 - changed.cost[col];
      changed.square[col] = 0 - changed.square[col];
    }
    Header negated =
        new Header(name(), false, 0 - offset(), generators(), header.columnNames, header.rowNames);
    return new Model(changed, rows, negated);
  }

  public String name() {
    return header.name;
  }

  public boolean isMaximize() {
    return header.maximize;
  }

  /** The constant term of the objective. */
  public double offset() {
    return header.offset;
  }

  public int columnCount() {
    return columns.count;
  }

  public double lower(int col) {
    return columns.lower[col];
  }

  public double upper(int col) {
    return columns.upper[col];
  }

  /** Returns a copy of all lower bounds. */
  public double[] lowerBounds() {
    return columns.lower.clone();
  }

  /** Returns a copy of all upper bounds. */
  public double[] upperBounds() {
    return columns.upper.clone();
  }

  public double cost(int col) {
    return columns.cost[col];
  }

  public boolean isInteger(int col) {
    return columns.integer[col];
  }

  /** Counts the integer columns. */
  public int integerCount() {
    int count = 0;
    for (boolean integer : columns.integer) {
      count += integer ? 1 : 0;
    }
    return count;
  }

  /** Lists the integer columns, in order. */
  public int[] integerColumns() {
    int[] found = new int[integerCount()];
    for (int col = 0, next = 0; next < found.length; col++) {
      if (columns.integer[col]) {
        found[next++] = col;
      }
    }
    return found;
  }

  /** The coefficient of this column's square in the objective, or 0. */
  public double square(int col) {
    return columns.square[col];
  }

  /** The binary column that switches this column's square off, or {@link #NO_INDICATOR}. */
  public int indicator(int col) {
    return columns.indicator[col];
  }

  /** Whether the objective has any square. */
  public boolean hasSquares() {
    for (double square : columns.square) {
      if (square != 0) {
        return true;
      }
    }
    return false;
  }

  public int rowCount() {
    return rows.count;
  }

  public double rowLower(int row) {
    return rows.lower[row];
  }

  public double rowUpper(int row) {
    return rows.upper[row];
  }

  /** Whether the row stays out of the LP until it is violated. It binds all the same. */
  public boolean isLazy(int row) {
    return rows.lazy[row];
  }

  /** The number of nonzeros in the matrix. */
  public int entryCount() {
    return rows.start[rows.count];
  }

  /** The row's first entry. */
  public int rowStart(int row) {
    return rows.start[row];
  }

  /** One past the row's last entry. */
  public int rowEnd(int row) {
    return rows.start[row + 1];
  }

  public int entryColumn(int entry) {
    return rows.column[entry];
  }

  public double entryValue(int entry) {
    return rows.value[entry];
  }

  /** Returns a copy of one row, tagged with its index. */
  public Row row(int row) {
    return Row.copyOf(rows, row);
  }

  /** The matrix by columns, built on first use. */
  public ColumnMatrix byColumn() {
    return rows.transposed(columns.count);
  }

  /** The sources of rows that are too many to list. */
  public List<RowGenerator> generators() {
    return header.generators;
  }

  /** The column's name, made on demand; {@code x7} for column 7 of a model without names. */
  public String columnName(int col) {
    IntFunction<String> names = header.columnNames;
    return names == null ? "x" + col : names.apply(col);
  }

  /** The row's name, made on demand; {@code r7} for row 7 of a model without names. */
  public String rowName(int row) {
    IntFunction<String> names = header.rowNames;
    return names == null ? "r" + row : names.apply(row);
  }

  /** The row's left-hand side at a point. */
  public double activity(int row, double[] values) {
    double sum = 0;
    for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
      sum += rows.value[k] * values[rows.column[k]];
    }
    return sum;
  }

  /** The objective at a point, with its offset and squares. */
  public double objective(double[] values) {
    double sum = offset();
    for (int col = 0; col < columns.count; col++) {
      sum += (columns.cost[col] + columns.square[col] * values[col]) * values[col];
    }
    return sum;
  }
}
