package org.gridbound.solver.plugin;

/** Chooses the column on which a node is split. */
@FunctionalInterface
public interface BranchingRule extends Plugin {
  /** Leaves the choice to the next rule. */
  int PASS = -1;

  /** Returns one of {@link NodeContext#fractionalColumns}, or {@link #PASS}. */
  int select(BranchingContext context);
}
