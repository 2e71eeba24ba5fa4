package org.gridbound.solver.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Model} without allocating per row or column.
 *
 * <pre>{@code
 * ModelBuilder builder = Model.builder();
 * int on = builder.addBinary(5);
 * int power = builder.addContinuous(0, 10, 2);
 * builder.term(power, 1).term(on, -10).atMost(0);
 * builder.term(power, 1).atLeast(3);
 * Model model = builder.build();
 * }</pre>
 *
 * <p>Terms of one row on the same column are added up, and zeros are dropped. Crossed bounds are
 * accepted: they make the model infeasible. A NaN or an infinite coefficient is refused.
 */
public final class ModelBuilder {
  private final ColumnData columns;
  private final RowData rows;
  private final List<RowGenerator> generators = new ArrayList<>();
  private String name = "model";
  private boolean maximize;
  private double offset;
  private @Nullable IntFunction<String> columnNames;
  private @Nullable IntFunction<String> rowNames;

  ModelBuilder() {
    columns = new ColumnData();
    rows = new RowData();
  }

  ModelBuilder(ColumnData columns, RowData rows, Model.Header header) {
    this.columns = columns;
    this.rows = rows;
    generators.addAll(header.generators());
    name = header.name();
    maximize = header.maximize();
    offset = header.offset();
    columnNames = header.columnNames();
    rowNames = header.rowNames();
  }

  public int columnCount() {
    return columns.count;
  }

  public int rowCount() {
    return rows.count;
  }

  /** Adds a column and returns its index. */
  public int addColumn(double lower, double upper, double cost, boolean integer) {
    return columns.add(lower, upper, cost, integer);
  }

  /** Adds a continuous column and returns its index. */
  public int addContinuous(double lower, double upper, double cost) {
    return addColumn(lower, upper, cost, false);
  }

  /** Adds an integer column and returns its index. */
  public int addInteger(double lower, double upper, double cost) {
    return addColumn(lower, upper, cost, true);
  }

  /** Adds a 0-1 column and returns its index. */
  public int addBinary(double cost) {
    return addColumn(0, 1, cost, true);
  }

  public double lower(int col) {
    return columns.lower[checked(col)];
  }

  public double upper(int col) {
    return columns.upper[checked(col)];
  }

  public ModelBuilder setBounds(int col, double lower, double upper) {
    columns.setBounds(checked(col), lower, upper);
    return this;
  }

  public ModelBuilder setInteger(int col, boolean integer) {
    columns.integer[checked(col)] = integer;
    return this;
  }

  public ModelBuilder setCost(int col, double cost) {
    columns.setCost(checked(col), cost);
    return this;
  }

  /** Adds to the column's cost. */
  public ModelBuilder addCost(int col, double cost) {
    return setCost(col, columns.cost[checked(col)] + cost);
  }

  /** Sets the objective's term coefficient·x², which must be convex for the model's sense. */
  public ModelBuilder setSquare(int col, double coefficient) {
    return setSquare(col, coefficient, Model.NO_INDICATOR);
  }

  /**
   * Sets a square and names a binary column at whose value 0 the model's rows force x = 0. The
   * search then uses the stronger perspective tangents; the problem itself is the same.
   */
  public ModelBuilder setSquare(int col, double coefficient, int indicator) {
    if (!Double.isFinite(coefficient)) {
      throw new IllegalArgumentException("column " + col + " has the square " + coefficient);
    }
    columns.square[checked(col)] = coefficient;
    columns.indicator[col] = indicator == Model.NO_INDICATOR ? indicator : checked(indicator);
    return this;
  }

  /** Adds to the constant term of the objective. */
  public ModelBuilder addOffset(double constant) {
    if (!Double.isFinite(constant)) {
      throw new IllegalArgumentException("the objective has the constant " + constant);
    }
    offset += constant;
    return this;
  }

  public ModelBuilder setMaximize(boolean maximize) {
    this.maximize = maximize;
    return this;
  }

  /** Adds a term to the row being written. */
  public ModelBuilder term(int col, double coefficient) {
    if (!Double.isFinite(coefficient)) {
      throw new IllegalArgumentException(
          "row " + rows.count + " has the coefficient " + coefficient + " on column " + col);
    }
    rows.addTerm(checked(col), coefficient);
    return this;
  }

  /** Ends the row being written as lower ≤ terms ≤ upper, and returns its index. */
  public int between(double lower, double upper) {
    return rows.endRow(lower, upper);
  }

  /** Ends the row being written as terms ≤ upper, and returns its index. */
  public int atMost(double upper) {
    return between(Double.NEGATIVE_INFINITY, upper);
  }

  /** Ends the row being written as terms ≥ lower, and returns its index. */
  public int atLeast(double lower) {
    return between(lower, Double.POSITIVE_INFINITY);
  }

  /** Ends the row being written as terms = value, and returns its index. */
  public int equalTo(double value) {
    return between(value, value);
  }

  /** Adds a whole row and returns its index. */
  public int addRow(Row row) {
    for (int k = 0; k < row.size(); k++) {
      term(row.column(k), row.coefficient(k));
    }
    return between(row.lower(), row.upper());
  }

  public ModelBuilder setRowBounds(int row, double lower, double upper) {
    rows.setBounds(Objects.checkIndex(row, rows.count), lower, upper);
    return this;
  }

  /** Keeps a row that seldom binds out of the LP until it is violated. */
  public ModelBuilder setLazy(int row, boolean lazy) {
    rows.lazy[Objects.checkIndex(row, rows.count)] = lazy;
    return this;
  }

  /** Adds a family of rows that are produced only where violated. */
  public ModelBuilder addGenerator(RowGenerator generator) {
    generators.add(generator);
    return this;
  }

  /** Removes the generators, and with them their rows. */
  public ModelBuilder clearGenerators() {
    generators.clear();
    return this;
  }

  public ModelBuilder setName(String name) {
    this.name = name;
    return this;
  }

  /** Names the columns. The function is called only when a name is needed. */
  public ModelBuilder setColumnNames(IntFunction<String> names) {
    columnNames = names;
    return this;
  }

  /** Names the rows. The function is called only when a name is needed. */
  public ModelBuilder setRowNames(IntFunction<String> names) {
    rowNames = names;
    return this;
  }

  /** Returns the model as it stands. The builder can go on being used. */
  public Model build() {
    if (rows.hasOpenRow()) {
      throw new IllegalStateException("row " + rows.count + " has terms but was never ended");
    }
    Model.Header header =
        new Model.Header(name, maximize, offset, List.copyOf(generators), columnNames, rowNames);
    Model model = new Model(columns.copy(), rows.copy(), header);
    for (int col = 0; col < columns.count; col++) {
      if (maximize ? columns.square[col] > 0 : columns.square[col] < 0) {
        throw new IllegalArgumentException(
            "the square of " + model.columnName(col) + " makes the problem non-convex");
      }
      int indicator = columns.indicator[col];
      if (indicator != Model.NO_INDICATOR && (lower(indicator) < 0 || upper(indicator) > 1)) {
        throw new IllegalArgumentException(
            "the indicator " + model.columnName(indicator) + " is not between 0 and 1");
      }
    }
    return model;
  }

  private int checked(int col) {
    if (col < 0 || col >= columns.count) {
      throw new IllegalArgumentException("no column " + col + " among " + columns.count);
    }
    return col;
  }
}
