package org.gridbound.solver.internal.cuts;

import java.util.Arrays;

/**
 * One inequality Σ coefficient·z ≤ capacity over items 0 ≤ z ≤ range, some of them integer, with a
 * point to cut off. It keeps the best cut that it has been offered.
 */
final class Knapsack {
  double[] coefficient = new double[64];
  double[] value = new double[64];
  double[] range = new double[64];
  boolean[] integer = new boolean[64];

  /** The squared length of an item in the model's columns: 1, or more for a row's slack. */
  double[] weight = new double[64];

  int size;
  double capacity;

  /** Where a generator writes the coefficients of a cut before it calls {@link #offer}. */
  double[] draft = new double[64];

  double[] cut = new double[64];
  double cutSide;
  double cutEfficacy;

  void clear() {
    size = 0;
    capacity = 0;
    cutEfficacy = 0;
  }

  void add(double a, double z, double zRange, boolean isInteger, double zWeight) {
    if (size == coefficient.length) {
      coefficient = Arrays.copyOf(coefficient, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
      range = Arrays.copyOf(range, 2 * size);
      integer = Arrays.copyOf(integer, 2 * size);
      weight = Arrays.copyOf(weight, 2 * size);
      draft = new double[2 * size];
      cut = new double[2 * size];
    }
    coefficient[size] = a;
    value[size] = Math.max(0, z);
    range[size] = zRange;
    integer[size] = isInteger;
    weight[size++] = zWeight;
  }

  boolean isBinary(int item) {
    return integer[item] && range[item] == 1;
  }

  /** Keeps Σ draft·z ≤ side if it cuts deeper than every cut before it. */
  void offer(double side) {
    double violation = -side;
    double norm = 0;
    for (int item = 0; item < size; item++) {
      violation += draft[item] * value[item];
      norm += draft[item] * draft[item] * weight[item];
    }
    if (norm > 0 && violation / Math.sqrt(norm) > cutEfficacy) {
      cutEfficacy = violation / Math.sqrt(norm);
      cutSide = side;
      double[] spare = cut;
      cut = draft;
      draft = spare;
    }
  }
}
