package org.gridbound.solver.plugin;

import org.jspecify.annotations.Nullable;

/** Reading the incumbent and proposing a better one. Every proposal is checked. */
public interface SolutionContext extends Context {
  /** The best solution so far, or null. Do not change it. */
  double @Nullable [] incumbent();

  /** The incumbent's objective, or infinity. */
  double incumbentObjective();

  /** The bound proved so far for the whole problem, or minus infinity. */
  double globalBound();

  /** Proposes a value for every column, and returns whether that is the new incumbent. */
  boolean offer(double[] values);

  /**
   * Proposes values for the integer columns, and returns whether they led to a new incumbent. The
   * continuous columns are found by an LP, and integer columns given as NaN by a short search.
   */
  boolean complete(double[] values);
}
