package org.gridbound.solver.plugin;

/** What a {@link Propagator} sees. An empty range discards the node, or ends the search. */
public interface PropagatorContext extends NodeContext {
  /** States that this node's solutions below the {@link #cutoff} keep the column in this range. */
  void tighten(int col, double lower, double upper);

  /** States the same for the whole tree. */
  void tightenGlobally(int col, double lower, double upper);

  /** States that this node's solutions below the {@link #cutoff} have at least this objective. */
  void raiseNodeBound(double bound);
}
