package org.gridbound.solver.plugin;

/** Tightens bounds at a node. */
@FunctionalInterface
public interface Propagator extends Plugin {
  /** Called after a node's LP, which is solved again if its solution falls outside the bounds. */
  void propagate(PropagatorContext context);
}
