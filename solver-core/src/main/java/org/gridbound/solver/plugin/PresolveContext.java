package org.gridbound.solver.plugin;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link Presolver} sees. Its model is linear, minimises and has no generators: squares and
 * generated rows show only through {@link #hasHiddenRows}.
 */
public interface PresolveContext extends Context {
  /**
   * Whether rows that the model does not list may have this column. It may be tightened, fixed or
   * substituted for what the listed rows imply, but not by an argument about optimality, and {@link
   * Reduction#express} must succeed for it.
   */
  boolean hasHiddenRows(int col);

  /** Whether the model is a heuristic's sub-problem, which deserves less effort. */
  boolean isSubProblem();

  /** The solution that the guard watches, in the model's columns; null when the guard is off. */
  double @Nullable [] knownSolution();
}
