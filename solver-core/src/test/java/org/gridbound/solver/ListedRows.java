package org.gridbound.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.model.RowGenerator;

/** A generator that gives the first violated row of a list. */
record ListedRows(List<Row> rows) implements RowGenerator {
  @Override
  public int[] columns() {
    return rows.stream()
        .flatMapToInt(row -> IntStream.range(0, row.size()).map(row::column))
        .toArray();
  }

  @Override
  public List<Row> violatedRows(double[] values, double tolerance) {
    return rows.stream().filter(row -> row.violation(values) > tolerance).limit(1).toList();
  }
}
