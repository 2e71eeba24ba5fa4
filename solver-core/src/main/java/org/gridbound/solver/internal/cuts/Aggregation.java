package org.gridbound.solver.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridbound.solver.model.Row;

/** The identity Σ weight·(row's terms − row's activity) = 0, which holds for any weights. */
final class Aggregation {
  final SparseSum columns;
  private final List<Row> rows = new ArrayList<>();
  private double[] weights = new double[16];
  private double[] activities = new double[16];

  Aggregation(int columnCount) {
    columns = new SparseSum(columnCount);
  }

  /** Adds a row whose activity at the LP's point is given. */
  void add(Row row, double activity, double weight) {
    int count = rows.size();
    if (count == weights.length) {
      weights = Arrays.copyOf(weights, 2 * count);
      activities = Arrays.copyOf(activities, 2 * count);
    }
    rows.add(row);
    weights[count] = weight;
    activities[count] = activity;
    for (int k = 0; k < row.size(); k++) {
      columns.add(row.column(k), weight * row.coefficient(k));
    }
  }

  int rowCount() {
    return rows.size();
  }

  Row row(int index) {
    return rows.get(index);
  }

  double weight(int index) {
    return weights[index];
  }

  double activity(int index) {
    return activities[index];
  }

  void clear() {
    columns.clear();
    rows.clear();
  }
}
