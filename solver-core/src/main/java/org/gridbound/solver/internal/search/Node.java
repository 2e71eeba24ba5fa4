package org.gridbound.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.internal.domain.BoundChange;
import org.gridbound.solver.internal.relaxation.SavedBasis;
import org.gridbound.solver.plugin.OpenNode;
import org.jspecify.annotations.Nullable;

/** A node of the tree. Its bounds are those of its ancestors, plus its own branching. */
final class Node implements OpenNode {
  final @Nullable Node parent;
  final @Nullable BoundChange branching;

  /** How far the branching moved the column from the parent's LP value; 0 once that is learnt. */
  double distance;

  /** Bounds that were proved while this node was solved, which its descendants inherit. */
  final List<BoundChange> tightenings = new ArrayList<>(0);

  /** Unique, and independent of timing. */
  final long id;

  private final int depth;
  private double bound;
  private double estimate;

  /** The objective of the node's own LP, or of its parent's until it is solved. */
  double lpObjective;

  double priority;

  /** The parent's optimal basis, until this node is solved; null where memory is short. */
  @Nullable SavedBasis basis;

  /** The root. */
  Node() {
    parent = null;
    branching = null;
    id = 0;
    depth = 0;
    bound = Double.NEGATIVE_INFINITY;
    estimate = bound;
    lpObjective = bound;
  }

  Node(Node parent, long id, BoundChange branching, double distance, double estimate) {
    this.parent = parent;
    this.id = id;
    this.branching = branching;
    this.distance = distance;
    this.estimate = estimate;
    depth = parent.depth + 1;
    bound = parent.bound;
    lpObjective = parent.lpObjective;
  }

  void raiseBound(double newBound) {
    if (newBound > bound) {
      bound = newBound;
      estimate = Math.max(estimate, bound);
    }
  }

  /** The share of the whole tree that lies below this node. */
  double weight() {
    return Math.scalb(1.0, -depth);
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public double estimate() {
    return estimate;
  }
}
