package org.gridbound.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridbound.solver.plugin.Reduction;

/**
 * The way back. Each removed column is a constant or an affine function of columns that outlived
 * it, so undoing the steps in reverse restores any point, fractional or not.
 */
final class Eliminations {
  private final double[] constant;
  private final int[] stepOf;
  private final List<Step> steps = new ArrayList<>();

  private static final class Step {
    final int col;
    final int[] others;
    final double[] factors;

    Step(int col, int[] others, double[] factors) {
      this.col = col;
      this.others = others;
      this.factors = factors;
    }
  }

  Eliminations(int columns) {
    constant = new double[columns];
    stepOf = new int[columns];
    Arrays.fill(stepOf, -1);
  }

  void fix(int col, double value) {
    constant[col] = value + 0.0; // not the negative zero that rounding up leaves
  }

  void replace(int col, double value, int[] others, double[] factors) {
    fix(col, value);
    stepOf[col] = steps.size();
    steps.add(new Step(col, others, factors));
  }

  /** The whole point, from the values of the columns that are left. */
  double[] restore(int[] sourceColumn, double[] values) {
    double[] point = constant.clone();
    for (int col = 0; col < sourceColumn.length; col++) {
      point[sourceColumn[col]] = values[col];
    }
    for (int s = steps.size() - 1; s >= 0; s--) {
      Step step = steps.get(s);
      for (int k = 0; k < step.others.length; k++) {
        point[step.col] += step.factors[k] * point[step.others[k]];
      }
    }
    return point;
  }

  /** Writes factor·x[col] in the columns that are left, which {@code reducedColumn} renumbers. */
  void express(int col, double factor, int[] reducedColumn, Reduction.Terms terms) {
    if (stepOf[col] < 0) {
      emit(col, factor, reducedColumn, terms);
      return;
    }
    // Taking the earliest step first expands each step once, however the steps nest.
    TreeMap<Integer, Double> pending = new TreeMap<>();
    pending.put(stepOf[col], factor);
    while (!pending.isEmpty()) {
      Map.Entry<Integer, Double> next = pending.pollFirstEntry();
      Step step = steps.get(next.getKey());
      terms.addConstant(next.getValue() * constant[step.col]);
      for (int k = 0; k < step.others.length; k++) {
        int other = step.others[k];
        double weight = next.getValue() * step.factors[k];
        if (stepOf[other] < 0) {
          emit(other, weight, reducedColumn, terms);
        } else {
          pending.put(stepOf[other], pending.getOrDefault(stepOf[other], 0.0) + weight);
        }
      }
    }
  }

  private void emit(int col, double factor, int[] reducedColumn, Reduction.Terms terms) {
    if (reducedColumn[col] >= 0) {
      terms.add(reducedColumn[col], factor);
    } else {
      terms.addConstant(factor * constant[col]);
    }
  }
}
