package org.gridbound.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.lp.model.LpStatus;
import org.gridbound.solver.internal.domain.Domain;
import org.gridbound.solver.internal.problem.Cutoff;
import org.gridbound.solver.internal.relaxation.Relaxation;
import org.gridbound.solver.internal.run.Slot;
import org.gridbound.solver.internal.run.Tolerances;
import org.gridbound.solver.plugin.Family;
import org.gridbound.solver.plugin.Propagator;

/** Solves the LP of a worker's node and runs the propagators, until the two agree. */
final class Bounding {
  /** Rounds of tangents at a fractional point. Below the root the LP has most of them already. */
  private static final int ROOT_TANGENT_ROUNDS = 30;

  private static final int NODE_TANGENT_ROUNDS = 1;

  /** Propagators could go on cutting slivers off continuous columns for ever. */
  private static final int PROPAGATION_ROUNDS = 20;

  /** Sub-problems nest at most this deep to settle a point that failed the check. */
  private static final int DEEPEST_SETTLING = 4;

  private final Worker worker;
  private final Domain domain;
  private final Relaxation lp;
  private final Cutoff cutoff;
  private final List<PropagatorView> propagators = new ArrayList<>();

  Bounding(Worker worker) {
    this.worker = worker;
    domain = worker.domain;
    lp = worker.lp;
    cutoff = worker.cutoff;
    for (Slot<Propagator> slot : worker.roster.of(Family.PROPAGATION, Propagator.class)) {
      propagators.add(new PropagatorView(worker, slot));
    }
  }

  /** Bounds the node anew, after its domain, its rows or the cutoff have changed. */
  Outcome run() {
    Outcome outcome = solveLp();
    for (int round = 0; round < PROPAGATION_ROUNDS && outcome == Outcome.OPEN; round++) {
      int mark = domain.mark();
      if (cutoff.value() < Double.POSITIVE_INFINITY) {
        domain.limitObjective(cutoff.rely());
      }
      for (PropagatorView propagator : propagators) {
        propagator.call();
      }
      if (isCutOff()) {
        return Outcome.CUTOFF;
      }
      if (!worker.propagate()) {
        return Outcome.INFEASIBLE;
      }
      if (domain.mark() == mark || lp.isWithinDomain()) {
        break;
      }
      outcome = solveLp();
    }
    return outcome;
  }

  /** Whether the node's bound has reached the cutoff, in which case it counts as discarded. */
  boolean isCutOff() {
    boolean cutOff = worker.node.bound() >= cutoff.value();
    if (cutOff) {
      cutoff.discard(worker.node.bound());
    }
    return cutOff;
  }

  private Outcome solveLp() {
    if (isCutOff()) {
      return Outcome.CUTOFF;
    }
    if (!worker.propagate()) {
      return Outcome.INFEASIBLE;
    }
    LpStatus status = callSimplex();
    if (status == LpStatus.NUMERICAL_TROUBLE) {
      lp.rebuild();
      status = callSimplex();
    }
    return switch (status) {
      case OPTIMAL, CUTOFF, INFEASIBLE -> judge(status);
      case UNBOUNDED -> worker.node.depth() == 0 ? Outcome.UNBOUNDED : Outcome.DOUBTFUL;
      case NUMERICAL_TROUBLE -> Outcome.DOUBTFUL;
      case STOPPED, ITERATION_LIMIT -> {
        worker.node.raiseBound(lp.bound());
        yield Outcome.STOPPED;
      }
    };
  }

  private LpStatus callSimplex() {
    long before = worker.lane.iterations();
    int rounds = worker.node.depth() == 0 ? ROOT_TANGENT_ROUNDS : NODE_TANGENT_ROUNDS;
    LpStatus status = lp.solve(Long.MAX_VALUE, cutoff.value(), rounds);
    worker.nodeIterations += worker.lane.iterations() - before;
    return status;
  }

  private Outcome judge(LpStatus status) {
    Node node = worker.node;
    if (domain.holdsKnownSolution()) {
      worker.guard.checkBound(lp.bound(), "the LP");
    }
    if (node.branching != null && node.distance > 0) {
      double gain = Math.min(lp.bound(), cutoff.value()) - node.lpObjective;
      worker.pseudoCosts.observeGain(node.branching.side(), node.distance, gain);
      node.distance = 0;
    }
    node.lpObjective = lp.bound();
    node.raiseBound(lp.bound());
    if (isCutOff()) {
      worker.learnFrom(lp, status);
      return status == LpStatus.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.CUTOFF;
    }
    if (status != LpStatus.OPTIMAL) {
      return Outcome.DOUBTFUL;
    }
    return lp.isIntegral() ? settle() : Outcome.OPEN;
  }

  /**
   * Offers an integral LP optimum. If that does not close the node, the point failed the check or
   * got dearer by rounding: solve more precisely, then with the integers substituted out, then
   * branch on. The node is never dropped.
   */
  private Outcome settle() {
    worker.offer(lp.values(), worker.scope.finder);
    if (isCutOff()) {
      return Outcome.INTEGRAL;
    }
    if (!lp.isPrecise()) {
      lp.setPrecise(true);
      LpStatus status = callSimplex();
      // Infeasibility within the promised tolerance is no proof, so only an optimum counts.
      Outcome outcome = status == LpStatus.OPTIMAL ? judge(status) : settleBySubstitution();
      lp.setPrecise(false);
      return outcome;
    }
    return settleBySubstitution();
  }

  private Outcome settleBySubstitution() {
    double objective = worker.lane.incumbent().objective();
    boolean allFixed = true;
    for (int col : lp.integerColumns()) {
      allFixed &= domain.isFixed(col);
    }
    boolean closed = false;
    if (lp.integerColumns().length == 0) {
      closed = objective - worker.node.bound() < Tolerances.LP * Tolerances.scale(objective);
    } else if (worker.scope.level < DEEPEST_SETTLING) {
      Scope scope =
          worker.scope.nested(worker.lane, worker.scope.finder, Long.MAX_VALUE, Long.MAX_VALUE);
      Search search = new Search(scope, worker.problem);
      search.fixIntegers(lp.values());
      closed = search.run() == Search.Ending.EXHAUSTED && allFixed;
    }
    if (closed) {
      cutoff.rely();
    }
    if (closed || isCutOff()) {
      return Outcome.INTEGRAL;
    }
    return worker.stop.shouldStop() ? Outcome.STOPPED : Outcome.DOUBTFUL;
  }
}
