package org.gridbound.solver.plugin;

import org.jspecify.annotations.Nullable;

/**
 * Replaces a model by a smaller one with the same optimum. Presolvers run one after the other, each
 * on what the last one left: before the root, at each restart and on sub-problems.
 */
@FunctionalInterface
public interface Presolver extends Plugin {
  /** Returns the reduction, or null to leave the model as it is. */
  @Nullable Reduction presolve(PresolveContext context);
}
