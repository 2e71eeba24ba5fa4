package org.gridbound.uc.internal.plot;

/**
 * One named set of points. An area lies between {@code base} and {@code y}; other shapes have no
 * base.
 */
record Series(String name, Shape shape, double[] x, double[] y, double[] base, Style style) {
  enum Shape {
    LINE,
    MARKED_LINE,
    POINTS,
    STEPS,
    AREA
  }

  record Style(String color, boolean dashed) {}

  Series withStyle(Style other) {
    return new Series(name, shape, x, y, base, other);
  }

  /** Where the step that starts at {@code x[i]} ends. */
  double stepEnd(int i) {
    return x[Math.min(i + 1, x.length - 1)];
  }
}
