package org.gridbound.solver.model;

import java.util.Arrays;

/** The per-column arrays: growing inside a builder, trimmed and never changed inside a model. */
final class ColumnData {
  int count;
  double[] lower = {};
  double[] upper = {};
  double[] cost = {};
  double[] square = {};
  int[] indicator = {};
  boolean[] integer = {};

  int add(double low, double high, double price, boolean isInteger) {
    if (count == lower.length) {
      resizeFrom(this, Math.max(16, 2 * count));
    }
    setBounds(count, low, high);
    setCost(count, price);
    integer[count] = isInteger;
    indicator[count] = Model.NO_INDICATOR;
    return count++;
  }

  void setBounds(int col, double low, double high) {
    if (!(low < Double.POSITIVE_INFINITY && high > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "column " + col + " has the bounds [" + low + ", " + high + "]");
    }
    lower[col] = low;
    upper[col] = high;
  }

  void setCost(int col, double price) {
    if (!Double.isFinite(price)) {
      throw new IllegalArgumentException("column " + col + " has the cost " + price);
    }
    cost[col] = price;
  }

  ColumnData copy() {
    ColumnData copy = new ColumnData();
    copy.count = count;
    copy.resizeFrom(this, count);
    return copy;
  }

  private void resizeFrom(ColumnData source, int capacity) {
    lower = Arrays.copyOf(source.lower, capacity);
    upper = Arrays.copyOf(source.upper, capacity);
    cost = Arrays.copyOf(source.cost, capacity);
    square = Arrays.copyOf(source.square, capacity);
    indicator = Arrays.copyOf(source.indicator, capacity);
    integer = Arrays.copyOf(source.integer, capacity);
  }
}
