package org.gridbound.uc.result;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
  /** A solution within the requested gap of the bound. */
  OPTIMAL,
  /** A solution, but the search stopped before it closed the gap. */
  FEASIBLE,
  /** No solution exists. */
  INFEASIBLE,
  /** The cost has no lower limit. */
  UNBOUNDED,
  /** The search stopped with neither a solution nor a proof that there is none. */
  NO_SOLUTION;

  /** Whether a result with this status carries values and an objective. */
  public boolean hasSolution() {
    return this == OPTIMAL || this == FEASIBLE;
  }

  /** The word for this status in result files, such as {@code no_solution}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
