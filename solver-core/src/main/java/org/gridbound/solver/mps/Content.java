package org.gridbound.solver.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.gridbound.solver.io.Problems;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;
import org.jspecify.annotations.Nullable;

/** What a file has said so far, and the model that this amounts to. */
final class Content {
  final List<MpsRow> rows = new ArrayList<>();
  final List<MpsColumn> columns = new ArrayList<>();
  String name = "model";
  boolean maximize;
  @Nullable MpsRow objective;

  private int entries;
  private int[] entryRow = new int[256];
  private int[] entryColumn = new int[256];
  private int[] entryLine = new int[256];
  private double[] entryValue = new double[256];

  void addEntry(MpsRow row, MpsColumn column, double value, int line) {
    if (entries == entryRow.length) {
      entryRow = Arrays.copyOf(entryRow, 2 * entries);
      entryColumn = Arrays.copyOf(entryColumn, 2 * entries);
      entryLine = Arrays.copyOf(entryLine, 2 * entries);
      entryValue = Arrays.copyOf(entryValue, 2 * entries);
    }
    entryRow[entries] = row.index;
    entryColumn[entries] = column.index;
    entryLine[entries] = line;
    entryValue[entries++] = value;
  }

  /** Adds the faults that show only in the whole, then throws if there is any at all. */
  Model toModel(Problems problems) {
    int[] order = entriesByRow();
    checkRepeatedEntries(order, problems);
    for (MpsColumn column : columns) {
      check(column, problems);
    }
    problems.throwIfAny();

    ModelBuilder builder = Model.builder().setName(name).setMaximize(maximize);
    List<String> columnNames = new ArrayList<>(columns.size());
    for (MpsColumn column : columns) {
      builder.addColumn(column.lower(), column.upper(), 0, column.integer);
      builder.setSquare(column.index, column.square);
      columnNames.add(column.name);
    }
    List<String> rowNames = addRows(builder, order);
    addSwitches(builder, columnNames, rowNames);
    builder.setColumnNames(new Listed(columnNames)).setRowNames(new Listed(rowNames));
    return builder.build();
  }

  private int[] entriesByRow() {
    int[] next = new int[rows.size() + 1];
    for (int e = 0; e < entries; e++) {
      next[entryRow[e] + 1]++;
    }
    for (int row = 0; row < rows.size(); row++) {
      next[row + 1] += next[row];
    }
    int[] order = new int[entries];
    for (int e = 0; e < entries; e++) {
      order[next[entryRow[e]]++] = e;
    }
    return order;
  }

  private void checkRepeatedEntries(int[] order, Problems problems) {
    int[] lastRow = new int[columns.size()];
    Arrays.fill(lastRow, -1);
    for (int e : order) {
      if (lastRow[entryColumn[e]] == entryRow[e]) {
        String column = columns.get(entryColumn[e]).name;
        String row = rows.get(entryRow[e]).name;
        problems.atLine(entryLine[e], "column " + column + " has a second value in row " + row);
      }
      lastRow[entryColumn[e]] = entryRow[e];
    }
  }

  private void check(MpsColumn column, Problems problems) {
    if (maximize ? column.square > 0 : column.square < 0) {
      String expected = maximize ? "at most 0 when maximising" : "at least 0";
      problems.atLine(
          column.squareLine,
          "the square of " + column.name + " is not convex; expected a value " + expected);
    }
    if (column.semiContinuousLine > 0 && !Double.isFinite(column.upper() - column.lower())) {
      problems.atLine(
          column.semiContinuousLine, "the SC column " + column.name + " needs finite bounds");
    }
  }

  private List<String> addRows(ModelBuilder builder, int[] order) {
    List<String> names = new ArrayList<>(rows.size());
    int k = 0;
    for (MpsRow row : rows) {
      boolean isObjective = row.equals(objective);
      for (; k < entries && entryRow[order[k]] == row.index; k++) {
        if (isObjective) {
          builder.setCost(entryColumn[order[k]], entryValue[order[k]]);
        } else if (row.type != 'N') {
          builder.term(entryColumn[order[k]], entryValue[order[k]]);
        }
      }
      if (isObjective) {
        builder.addOffset(0 - row.rightHandSide());
      } else if (row.type != 'N') {
        builder.between(row.lower(), row.upper());
        names.add(row.name);
      }
    }
    return names;
  }

  /** A semi-continuous x is lower·on ≤ x ≤ upper·on. Names this long with spaces cannot clash. */
  private void addSwitches(ModelBuilder builder, List<String> columnNames, List<String> rowNames) {
    for (MpsColumn column : columns) {
      if (column.semiContinuousLine > 0) {
        int on = builder.addBinary(0);
        builder.setBounds(column.index, Math.min(0, column.lower()), Math.max(0, column.upper()));
        builder.term(column.index, 1).term(on, -column.lower()).atLeast(0);
        builder.term(column.index, 1).term(on, -column.upper()).atMost(0);
        columnNames.add(column.name + " is switched on");
        rowNames.add(column.name + " lower bound");
        rowNames.add(column.name + " upper bound");
      }
    }
  }

  private record Listed(List<String> names) implements IntFunction<String> {
    @Override
    public String apply(int index) {
      return names.get(index);
    }
  }
}
