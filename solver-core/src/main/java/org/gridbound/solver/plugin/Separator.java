package org.gridbound.solver.plugin;

/** Finds valid rows that the LP's solution violates. */
@FunctionalInterface
public interface Separator extends Plugin {
  /** Called in each round of cuts at the root, and now and then in the tree. */
  void separate(SeparatorContext context);
}
