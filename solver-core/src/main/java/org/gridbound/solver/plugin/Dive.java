package org.gridbound.solver.plugin;

/**
 * A trial descent from a node. While it lasts, the bounds and the LP solution that the {@link
 * HeuristicContext} shows are those of the dive.
 */
public interface Dive {
  /**
   * Narrows a column and propagates. Returns false, with the step undone, if that leaves no
   * solution below the cutoff.
   */
  boolean tighten(int col, double lower, double upper);

  /** Undoes the last successful {@link #tighten}. */
  void undo();

  /**
   * Solves the LP within the present bounds, and returns whether it has an optimum below the
   * cutoff. An integral optimum is offered as a solution.
   */
  boolean solve();

  /** Solves the LP with these costs in place of the model's, and returns whether that worked. */
  boolean solveWithCosts(double[] costs);

  /** Whether the dive has used up its simplex iterations. Every further solve then fails. */
  boolean isExhausted();
}
