package org.gridbound.uc.internal.search;

import java.util.Map;
import java.util.TreeMap;
import org.gridbound.solver.model.Row;
import org.gridbound.uc.formulation.Linear;

/** Adds up quantities of the model into a row over its columns. */
final class RowSum {
  private final Map<Integer, Double> terms = new TreeMap<>();
  private double constant;

  void add(double factor, Linear quantity) {
    constant += factor * quantity.constant();
    for (int term = 0; term < quantity.size(); term++) {
      int col = quantity.column(term);
      terms.put(col, terms.getOrDefault(col, 0.0) + factor * quantity.coefficient(term));
    }
  }

  Row atLeast(double least) {
    int[] columns = new int[terms.size()];
    double[] coefficients = new double[columns.length];
    int size = 0;
    for (Map.Entry<Integer, Double> term : terms.entrySet()) {
      if (term.getValue() != 0) {
        columns[size] = term.getKey();
        coefficients[size++] = term.getValue();
      }
    }
    return Row.of(columns, coefficients, size, least - constant, Double.POSITIVE_INFINITY);
  }
}
