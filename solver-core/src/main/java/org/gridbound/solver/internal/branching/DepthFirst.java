package org.gridbound.solver.internal.branching;

import org.gridbound.solver.plugin.NodeSelector;
import org.gridbound.solver.plugin.OpenNode;

/** Always takes the deepest node: little memory, but a weak bound until the end. */
public final class DepthFirst implements NodeSelector {
  @Override
  public String name() {
    return "depth-first";
  }

  @Override
  public boolean enabledByDefault() {
    return false;
  }

  @Override
  public double priority(OpenNode node) {
    return -node.depth();
  }

  @Override
  public boolean plunge(OpenNode node, double globalBound, double cutoff) {
    return true;
  }
}
