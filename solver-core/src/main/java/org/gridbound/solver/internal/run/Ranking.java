package org.gridbound.solver.internal.run;

import java.util.Arrays;

/** Sorts by score without boxing. */
public final class Ranking {
  private Ranking() {}

  /** The positions of the scores, highest first. Those equal as floats keep their order. */
  public static int[] descending(double[] scores) {
    long[] keys = new long[scores.length];
    for (int k = 0; k < keys.length; k++) {
      int bits = Float.floatToIntBits((float) -scores[k]);
      // Negative floats sort backwards as integers, unless their magnitude's bits are flipped.
      keys[k] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | k;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      order[k] = (int) keys[k];
    }
    return order;
  }
}
