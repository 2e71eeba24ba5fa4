package org.gridbound.solver.plugin;

/** The columns in which a plug-in sees the search. */
public enum Space {
  /**
   * Those of the model that was given to the solver, whatever presolve did. The search translates
   * values, bounds and cuts, and drops a bound or a cut that it cannot translate.
   */
  ORIGINAL,
  /**
   * Those of the linear model that the search works on, which changes at each restart. Nothing is
   * translated, and the rows of the LP are visible.
   */
  PRESOLVED
}
