package org.gridbound.solver.plugin;

/** What a {@link Heuristic} sees. */
public interface HeuristicContext extends NodeContext, SolutionContext {
  /** When a heuristic is called. */
  enum Timing {
    /** At the root, after the first LP. */
    BEFORE_CUTS,
    /** At the root, after the last round of cuts. */
    AFTER_CUTS,
    /** At a node below the root. */
    IN_TREE
  }

  Timing timing();

  /** How many rows may break when the column moves up, or down. */
  int locks(int col, boolean up);

  /** Begins a dive from this node. It is undone when the heuristic returns or dives anew. */
  Dive dive();

  /**
   * Presolves and searches the problem within these bounds, with at most this many nodes. Better
   * solutions become the incumbent.
   */
  Outcome searchWithin(double[] lower, double[] upper, long nodeLimit);

  /** How a search of a neighbourhood ended. */
  enum Outcome {
    /** It found a new incumbent. */
    IMPROVED,
    /** It proved that there is nothing better inside: the neighbourhood was too small. */
    EXHAUSTED,
    /** It ran into a limit: the neighbourhood was too large. */
    GAVE_UP
  }

  /** Charges the simplex iterations of a nested solve to this heuristic. */
  void countIterations(long iterations);
}
