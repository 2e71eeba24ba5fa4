package org.gridbound.solver.internal.domain;

/** Bounds that cannot all hold in a solution below the cutoff. The first two are watched. */
public final class Conflict {
  final int[] sides;
  final double[] values;

  /** The pool's count of conflicts when this one last did something. */
  long lastUsed;

  boolean forgotten;

  Conflict(int[] sides, double[] values) {
    this.sides = sides;
    this.values = values;
  }

  /** A copy for another thread, since watching reorders the bounds. */
  public Conflict copy() {
    return new Conflict(sides.clone(), values.clone());
  }

  /** The number of bounds. */
  public int size() {
    return sides.length;
  }

  void swap(int first, int second) {
    int side = sides[first];
    double value = values[first];
    sides[first] = sides[second];
    values[first] = values[second];
    sides[second] = side;
    values[second] = value;
  }
}
