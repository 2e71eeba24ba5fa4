package org.gridbound.solver.plugin;

/** Orders the open nodes. The first selector that is switched on decides. */
@FunctionalInterface
public interface NodeSelector extends Plugin {
  /** The node's place in the queue: the lowest is taken next. It is asked once for each node. */
  double priority(OpenNode node);

  /**
   * Whether to go on with this child or sibling of the node just solved, whose LP is warm, instead
   * of returning to the queue.
   *
   * @param globalBound the lowest bound of any open node
   * @param cutoff see {@link Context#cutoff}
   */
  default boolean plunge(OpenNode node, double globalBound, double cutoff) {
    return false;
  }
}
