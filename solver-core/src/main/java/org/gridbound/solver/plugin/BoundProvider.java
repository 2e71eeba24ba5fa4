package org.gridbound.solver.plugin;

/** Proves a bound by other means than the LP, such as a Lagrangian relaxation. */
@FunctionalInterface
public interface BoundProvider extends Plugin {
  /** Called once in the start phase, before presolve. */
  void provide(StartContext context);
}
