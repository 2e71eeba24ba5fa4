package org.gridbound.uc.internal.search.bundle;

import java.util.Arrays;

/** The right-hand sides b of the rows Σ A·z ≥ b, or = b. The blocks hold the coefficients. */
public final class CouplingRows {
  double[] demand = new double[64];
  boolean[] equality = new boolean[64];
  int count;

  /** Adds a row and returns its number. */
  public int add(double rightHandSide, boolean isEquality) {
    if (count == demand.length) {
      demand = Arrays.copyOf(demand, 2 * count);
      equality = Arrays.copyOf(equality, 2 * count);
    }
    demand[count] = rightHandSide;
    equality[count] = isEquality;
    return count++;
  }

  public int count() {
    return count;
  }
}
