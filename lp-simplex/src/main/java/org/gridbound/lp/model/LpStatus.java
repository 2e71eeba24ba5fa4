package org.gridbound.lp.model;

/** How a solve ended. */
public enum LpStatus {
  /** Primal and dual feasible within the tolerances. */
  OPTIMAL,
  /** No feasible point exists, as a Farkas ray proves. */
  INFEASIBLE,
  /** A feasible point and a ray along which the objective falls for ever. */
  UNBOUNDED,
  /** The lower bound reached the cutoff. */
  CUTOFF,
  /** The limit on iterations or on work was reached. */
  ITERATION_LIMIT,
  /** The stop callback asked for it. */
  STOPPED,
  /** No answer could be verified in double precision. Only the lower bound is valid. */
  NUMERICAL_TROUBLE
}
