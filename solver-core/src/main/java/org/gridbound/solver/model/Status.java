package org.gridbound.solver.model;

/** What a solve established. */
public enum Status {
  /** A solution that is proved to be within the requested gap. */
  OPTIMAL,
  /** A solution, but the search ended before the gap was closed. */
  FEASIBLE,
  /** There is no solution; with a cutoff, none that beats it by more than the gap. */
  INFEASIBLE,
  /** There are solutions with an arbitrarily good objective. */
  UNBOUNDED,
  /** The search ended with neither a solution nor a proof. */
  NO_SOLUTION
}
