package org.gridbound.solver.internal.search;

import java.util.Comparator;
import java.util.TreeSet;
import org.gridbound.solver.internal.problem.Cutoff;
import org.jspecify.annotations.Nullable;

/** The open nodes, ordered both by the selector's priority and by bound. */
final class NodeQueue {
  private final TreeSet<Node> byPriority = new TreeSet<>(new Order(true));
  private final TreeSet<Node> byBound = new TreeSet<>(new Order(false));

  /** Ties go to the better estimate, and then to the newer node. */
  private record Order(boolean usesPriority) implements Comparator<Node> {
    @Override
    public int compare(Node first, Node second) {
      int order =
          usesPriority
              ? Double.compare(first.priority, second.priority)
              : Double.compare(first.bound(), second.bound());
      order = order != 0 ? order : Double.compare(first.estimate(), second.estimate());
      return order != 0 ? order : Long.compare(second.id, first.id);
    }
  }

  int size() {
    return byBound.size();
  }

  void add(Node node) {
    byPriority.add(node);
    byBound.add(node);
  }

  @Nullable Node poll() {
    Node node = byPriority.pollFirst();
    if (node != null) {
      byBound.remove(node);
    }
    return node;
  }

  /** The least bound, or infinity. */
  double bound() {
    return byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.first().bound();
  }

  /** Discards the nodes that have reached the cutoff, and returns their share of the tree. */
  double prune(Cutoff cutoff) {
    double weight = 0;
    while (!byBound.isEmpty() && byBound.last().bound() >= cutoff.value()) {
      Node node = byBound.last();
      byBound.remove(node);
      byPriority.remove(node);
      cutoff.discard(node.bound());
      weight += node.weight();
    }
    return weight;
  }
}
