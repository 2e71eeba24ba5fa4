package org.gridbound.solver.plugin;

/** A node that waits to be solved. */
public interface OpenNode {
  int depth();

  /** No solution below this node is better than this. */
  double bound();

  /** A guess, from pseudo-costs, at the best solution below this node. */
  double estimate();
}
