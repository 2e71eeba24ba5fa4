package org.gridbound.solver.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridbound.solver.internal.domain.BoundChange;
import org.gridbound.solver.internal.domain.Domain;
import org.gridbound.solver.internal.domain.Side;

/** Solves one node after another on one thread: bound, cut, look for solutions, branch. */
final class NodeSolver {
  /** Nodes for which a cut may be slack before it leaves the LP. */
  private static final int CUT_AGE = 10;

  final Worker worker;
  final Bounding bounding;
  final Cutting cutting;
  final Heuristics heuristics;
  final Branching branching;

  /** The nodes whose bounds the domain holds, from the root down, and where each one's begin. */
  private final List<Node> path = new ArrayList<>();

  private int[] marks = new int[64];

  /** The solver of one of several threads, which number their nodes in turn. */
  NodeSolver(Worker worker, int thread) {
    this.worker = worker;
    bounding = new Bounding(worker);
    cutting = new Cutting(worker);
    heuristics = new Heuristics(worker);
    branching = new Branching(worker, thread, worker.scope.threads());
  }

  /** Solves a node. If it is split, {@link Branching#children} has the two halves. */
  Outcome solve(Node node, boolean beginsPlunge) {
    worker.node = node;
    worker.nodeCount++;
    if (bounding.isCutOff()) {
      return Outcome.CUTOFF;
    }
    if (!moveTo(node)) {
      return Outcome.INFEASIBLE;
    }
    worker.lp.ageRows(CUT_AGE);
    Outcome outcome = bounding.run();
    if (outcome == Outcome.OPEN && node.depth() > 0 && cutting.addInTree(beginsPlunge)) {
      outcome = bounding.run();
    }
    if (outcome == Outcome.OPEN && node.depth() > 0 && heuristics.callInTree(beginsPlunge)) {
      outcome = bounding.run();
    }
    while (outcome == Outcome.OPEN) {
      outcome = branching.split() ? Outcome.BRANCHED : bounding.run();
    }
    if (outcome == Outcome.DOUBTFUL) {
      outcome = branching.splitAnywhere() ? Outcome.BRANCHED : Outcome.UNRESOLVED;
    }
    if (outcome == Outcome.UNRESOLVED) {
      worker.unresolvedBound = Math.min(worker.unresolvedBound, node.bound());
    }
    if (outcome != Outcome.BRANCHED) {
      leave(path.size() - 1);
    }
    return outcome;
  }

  /** Gives the domain the node's bounds, keeping those of the ancestors that it already has. */
  private boolean moveTo(Node node) {
    Domain domain = worker.domain;
    if (path.isEmpty() || domain.learning().hasPending()) {
      path.clear();
      if (!domain.resetToRoot()) {
        return false;
      }
    }
    ArrayDeque<Node> missing = new ArrayDeque<>();
    Node kept = node;
    while (kept != null && (kept.depth() >= path.size() || path.get(kept.depth()) != kept)) {
      missing.push(kept);
      kept = kept.parent;
    }
    leave(kept == null ? 0 : kept.depth() + 1);
    for (Node step : missing) {
      if (!enter(step, step == node)) {
        leave(path.size() - 1);
        return false;
      }
    }
    return true;
  }

  private boolean enter(Node node, boolean isNew) {
    Domain domain = worker.domain;
    if (path.size() == marks.length) {
      marks = Arrays.copyOf(marks, 2 * marks.length);
    }
    int mark = domain.mark();
    marks[path.size()] = mark;
    path.add(node);
    if (node.branching != null) {
      domain.decide(node.branching);
    }
    for (BoundChange change : node.tightenings) {
      domain.makeBinding(Side.column(change.side()));
      domain.tighten(change, "a bound inherited from an ancestor");
    }
    boolean feasible = worker.propagate();
    if (isNew && node.branching != null) {
      worker.pseudoCosts.observeInferences(node.branching.side(), domain.mark() - mark);
    }
    return feasible;
  }

  /** Takes the nodes from this depth on off the path. */
  private void leave(int depth) {
    if (depth < path.size()) {
      worker.domain.backtrack(marks[depth]);
      path.subList(depth, path.size()).clear();
    }
  }
}
