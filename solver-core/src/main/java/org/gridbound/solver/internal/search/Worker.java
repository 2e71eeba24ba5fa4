package org.gridbound.solver.internal.search;

import org.gridbound.lp.model.LpStatus;
import org.gridbound.solver.internal.domain.BoundChange;
import org.gridbound.solver.internal.domain.Domain;
import org.gridbound.solver.internal.domain.Inequalities;
import org.gridbound.solver.internal.domain.Side;
import org.gridbound.solver.internal.problem.Cutoff;
import org.gridbound.solver.internal.problem.Guard;
import org.gridbound.solver.internal.problem.Problem;
import org.gridbound.solver.internal.registry.Feature;
import org.gridbound.solver.internal.registry.Registry;
import org.gridbound.solver.internal.registry.Roster;
import org.gridbound.solver.internal.relaxation.Relaxation;
import org.gridbound.solver.internal.run.Lane;
import org.gridbound.solver.internal.run.Slot;
import org.gridbound.solver.internal.run.Tolerances;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.model.StopSignal;
import org.gridbound.solver.plugin.Plugin;
import org.gridbound.solver.plugin.Space;
import org.jspecify.annotations.Nullable;

/** Everything that one thread needs to solve nodes of one presolved problem. */
final class Worker {
  final Scope scope;
  final Lane lane;
  final StopSignal stop;
  final Problem problem;
  final Model model;
  final Inequalities inequalities;
  final Roster roster;
  final Guard guard;
  final Cutoff cutoff;
  final Domain domain;
  final Relaxation lp;
  final PseudoCosts pseudoCosts;

  /** The node being solved. */
  Node node = new Node();

  long nodeCount;
  long nodeIterations;
  long strongIterations;

  /** The least bound of a node that this thread had to leave undecided. */
  double unresolvedBound = Double.POSITIVE_INFINITY;

  private long bookedDomainWork;
  private @Nullable Coordinates originalCoordinates;

  /** The first thread's worker. */
  Worker(Scope scope, Problem problem, Guard guard, Roster roster) {
    this.scope = scope;
    this.problem = problem;
    this.guard = guard;
    this.roster = roster;
    lane = scope.lane;
    stop = scope;
    model = problem.model();
    inequalities = new Inequalities(model);
    cutoff = new Cutoff(lane.incumbent(), model, !scope.isMain());
    domain = newDomain(model, inequalities, guard, roster);
    lp = new Relaxation(problem, domain, lane, stop);
    pseudoCosts = new PseudoCosts(problem);
  }

  /** A further thread's worker, which starts where the first one's root ended. */
  Worker(Worker first) {
    scope = first.scope;
    problem = first.problem;
    model = first.model;
    inequalities = first.inequalities;
    lane = first.lane.fork();
    stop = lane;
    roster = scope.registry.roster(Registry.Role.FURTHER_THREAD);
    guard = new Guard(problem, lane.incumbent(), first.guard.solution());
    cutoff = new Cutoff(lane.incumbent(), model, false);
    domain = newDomain(model, inequalities, guard, roster);
    for (int col = 0; col < model.columnCount(); col++) {
      if (first.domain.isBinding(col)) {
        domain.makeBinding(col);
      }
      domain.decide(BoundChange.atLeast(col, first.domain.globalLower(col)));
      domain.decide(BoundChange.atMost(col, first.domain.globalUpper(col)));
    }
    domain.commit();
    lp = first.lp.copy(domain, lane, stop);
    pseudoCosts = new PseudoCosts(problem);
    pseudoCosts.inherit(first.pseudoCosts);
  }

  /** Propagates the domain, and returns whether it may still hold a solution that is sought. */
  boolean propagate() {
    boolean feasible = domain.propagate();
    lane.countWork(domain.work() - bookedDomainWork);
    bookedDomainWork = domain.work();
    return feasible;
  }

  /** Offers a point of the presolved problem, and returns whether it is the new incumbent. */
  boolean offer(double[] values, String finder) {
    double[] rounded = values.clone();
    for (int col : lp.integerColumns()) {
      rounded[col] = Tolerances.isFractional(values[col]) ? values[col] : Math.rint(values[col]);
    }
    lane.countWork(problem.original().entryCount());
    return lane.offer(problem.restore(rounded), scope.isMain() ? finder : scope.finder);
  }

  /** Learns a conflict from an LP that was infeasible or reached the cutoff. */
  void learnFrom(Relaxation failed, LpStatus status) {
    if (domain.learning().wantsProofs() && domain.mark() > 0) {
      Row proof = failed.proof(status == LpStatus.INFEASIBLE, cutoff.rely());
      if (proof != null) {
        domain.learning().fromProof(proof);
      }
    }
  }

  /** Applies a bound that holds below this node, and returns whether it is new. */
  boolean tighten(BoundChange change, String source) {
    domain.makeBinding(Side.column(change.side()));
    if (node.depth() == 0 && domain.learning().tightenGlobally(change, source)) {
      cutoff.rely();
    }
    boolean tightened = domain.tighten(change, source);
    if (tightened) {
      cutoff.rely();
      node.tightenings.add(change);
    }
    return tightened;
  }

  /** Hands what was discarded or left undecided to the scope. Threads must take turns for it. */
  void account() {
    scope.account(cutoff);
    scope.leaveUnresolved(unresolvedBound);
  }

  /** The number of integer columns that are fixed in the whole tree. */
  int fixedIntegers() {
    int fixed = 0;
    for (int col : lp.integerColumns()) {
      fixed += domain.globalLower(col) == domain.globalUpper(col) ? 1 : 0;
    }
    return fixed;
  }

  /** Whether enough integer columns are fixed, at this multiple of the usual share, to restart. */
  boolean wantsRestart(double reluctance) {
    Slot<Plugin> restarts = roster.feature(Feature.RESTARTS);
    if (restarts == null) {
      return false;
    }
    int fixed = fixedIntegers();
    double share = reluctance * restarts.parameter("fixed");
    boolean wanted = fixed > 0 && fixed >= share * lp.integerColumns().length;
    if (wanted) {
      restarts.countCall(System.nanoTime(), 1);
    }
    return wanted;
  }

  Coordinates coordinates(Space space) {
    if (space == Space.PRESOLVED) {
      return new PresolvedCoordinates(problem);
    }
    if (originalCoordinates == null) {
      originalCoordinates = new OriginalCoordinates(problem);
    }
    return originalCoordinates;
  }

  private static Domain newDomain(Model model, Inequalities rows, Guard guard, Roster roster) {
    Slot<Plugin> rowPropagation = roster.feature(Feature.ROW_PROPAGATION);
    return new Domain(model, rows, guard, rowPropagation, roster.feature(Feature.CONFLICTS));
  }
}
