package org.gridbound.solver.internal.search;

import org.gridbound.solver.internal.registry.Feature;
import org.gridbound.solver.internal.relaxation.LpStart;
import org.gridbound.solver.internal.run.Slot;
import org.gridbound.solver.plugin.Event;
import org.gridbound.solver.plugin.HeuristicContext;
import org.gridbound.solver.plugin.Plugin;
import org.jspecify.annotations.Nullable;

/** The root node: its first LP, rounds of cuts, and heuristics before and after them. */
final class Root {
  /** A round has stalled if it gains less than this share of the gap that is still open. */
  private static final double STALL_SHARE = 0.005;

  /** A poor incumbent overstates what is open, so that counts as at most this many total gains. */
  private static final double OPEN_CAP = 5;

  private static final int STALLED_ROUNDS = 3;

  /** Rounds for which a cut may be slack before it leaves the LP. */
  private static final int CUT_AGE = 1;

  private final Node node;
  private final Worker worker;
  private final Scope scope;
  private final NodeSolver solver;
  private @Nullable LpStart snapshot;
  private boolean leftHeuristics;

  Root(Worker worker) {
    this.worker = worker;
    scope = worker.scope;
    node = worker.node;
    solver = new NodeSolver(worker, 0);
  }

  /** The tree below this root, which goes on with the same plug-ins. */
  Tree tree() {
    return new Tree(solver, leftHeuristics);
  }

  /** Returns {@link Outcome#OPEN} if the root needs a tree. */
  Outcome solve() {
    long iterations = worker.lane.iterations();
    long work = worker.lane.work();
    Outcome outcome = bound();
    boolean isFirst = scope.restarts == 0;
    if (isFirst) {
      scope.firstLpBound = node.bound();
      scope.firstLpIterations = worker.lane.iterations() - iterations;
      scope.firstLpWork = worker.lane.work() - work;
      scope.countNodes(1, 0);
    }
    report(0);
    if (outcome == Outcome.OPEN && isFirst) {
      outcome = runHeuristics(HeuristicContext.Timing.BEFORE_CUTS);
    }
    if (outcome == Outcome.OPEN) {
      outcome = addCuts();
    }
    if (outcome == Outcome.OPEN) {
      outcome = runHeuristics(HeuristicContext.Timing.AFTER_CUTS);
    }
    return outcome == Outcome.DOUBTFUL ? Outcome.OPEN : outcome;
  }

  /** The root's last LP optimum, if it had one. */
  @Nullable LpStart snapshot() {
    return snapshot;
  }

  private Outcome addCuts() {
    Slot<Plugin> loop = worker.roster.feature(Feature.CUT_LOOP);
    if (loop == null) {
      return Outcome.OPEN;
    }
    double rounds = loop.parameter("rounds");

    int stalled = 0;
    for (int round = 0; round < rounds && stalled < STALLED_ROUNDS; round++) {
      long began = System.nanoTime();
      double before = node.bound();
      if (!solver.cutting.addRound(round, true, CUT_AGE)) {
        break;
      }
      Outcome outcome = bound();
      loop.countCall(began, node.bound() > before ? 1 : 0);
      report(round + 1);
      if (outcome != Outcome.OPEN) {
        return outcome;
      }
      double gain = node.bound() - before;
      double total = node.bound() - scope.firstLpBound;
      double open = worker.cutoff.value() - node.bound();
      double measure = Double.isFinite(open) ? Math.min(open, OPEN_CAP * total) : total;
      stalled = gain <= STALL_SHARE * measure ? stalled + 1 : 0;
      if (worker.wantsRestart(3)) {
        return restart();
      }
    }
    worker.lp.ageRows(0);
    return bound();
  }

  private Outcome runHeuristics(HeuristicContext.Timing timing) {
    snapshot = worker.lp.snapshot();
    for (HeuristicView heuristic : solver.heuristics.all()) {
      if (scope.shouldStop()) {
        return Outcome.STOPPED;
      }
      if (leavesToOtherThreads(heuristic, timing)) {
        leftHeuristics = true;
      } else if (call(heuristic, timing) || worker.domain.learning().hasPending()) {
        Outcome outcome = bound();
        if (outcome != Outcome.OPEN) {
          return outcome;
        }
        if (worker.wantsRestart(3)) {
          return restart();
        }
      }
    }
    boolean last = timing == HeuristicContext.Timing.AFTER_CUTS;
    return last && worker.wantsRestart(1) ? restart() : Outcome.OPEN;
  }

  /** A slow heuristic that failed before a restart is not tried again on the same incumbent. */
  private boolean call(HeuristicView heuristic, HeuristicContext.Timing timing) {
    if (heuristic.isQuick() || timing == HeuristicContext.Timing.BEFORE_CUTS) {
      return heuristic.call(timing);
    }
    double objective = worker.lane.incumbent().objective();
    Double triedAt =
        scope.incumbentAtLastTry.put(solver.heuristics.all().indexOf(heuristic), objective);
    boolean futile = triedAt != null && triedAt == objective && Double.isFinite(objective);
    return !futile && heuristic.call(timing);
  }

  /**
   * Once there is a solution, further threads try the slow built-ins while this one begins the
   * tree.
   */
  private boolean leavesToOtherThreads(HeuristicView heuristic, HeuristicContext.Timing timing) {
    return scope.threads() > 1
        && scope.nodesLeft() > 0
        && timing == HeuristicContext.Timing.AFTER_CUTS
        && worker.lane.incumbent().values() != null
        && !heuristic.isQuick()
        && !scope.registry.isUsers(heuristic.slot.plugin());
  }

  private Outcome restart() {
    snapshot = worker.lp.snapshot();
    return Outcome.RESTART;
  }

  /** Bounds the root, and makes all that was proved for it global. */
  private Outcome bound() {
    Outcome outcome;
    do {
      if (!worker.domain.resetToRoot()) {
        return Outcome.INFEASIBLE;
      }
      outcome = solver.bounding.run();
      node.tightenings.clear();
      boolean goesOn = outcome == Outcome.OPEN || outcome == Outcome.DOUBTFUL;
      if (goesOn && !(worker.domain.commit() && worker.domain.resetToRoot())) {
        return Outcome.INFEASIBLE;
      }
    } while (outcome == Outcome.OPEN && !worker.lp.isWithinDomain());
    worker.account();
    scope.publish(worker.lane, worker.cutoff.roundUp(node.bound()));
    return outcome == Outcome.OPEN && scope.shouldStop() ? Outcome.STOPPED : outcome;
  }

  private void report(int round) {
    scope.emit(Event.Kind.ROOT_LP, "round", round, "rows", worker.lp.rowCount());
  }
}
