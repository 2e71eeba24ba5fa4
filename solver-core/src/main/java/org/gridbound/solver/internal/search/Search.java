package org.gridbound.solver.internal.search;

import java.util.List;
import org.gridbound.solver.internal.problem.Guard;
import org.gridbound.solver.internal.problem.Problem;
import org.gridbound.solver.internal.registry.Roster;
import org.gridbound.solver.internal.relaxation.LpStart;
import org.gridbound.solver.internal.run.Lane;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.plugin.Event;
import org.jspecify.annotations.Nullable;

/**
 * Searches a problem within given bounds: presolve, the root and the tree, and all that again for
 * as long as enough columns get fixed to make a restart pay.
 */
final class Search {
  /** The nodes that may go into completing a solution whose integers are only partly given. */
  private static final int COMPLETION_NODES = 200;

  /** How a search ended. */
  enum Ending {
    /** No solution below the cutoff is left. */
    EXHAUSTED,
    /** A limit was reached, or the gap closed. */
    STOPPED,
    /** Only nodes that numerical trouble left undecided remain. */
    UNRESOLVED,
    /** The relaxation is unbounded. */
    UNBOUNDED
  }

  private final Scope scope;
  private Problem problem;
  private Guard guard;
  private double[] lower;
  private double[] upper;
  private List<Row> extraRows = List.of();
  private @Nullable LpStart lpStart;
  private @Nullable PseudoCosts pseudoCosts;

  Search(Scope scope, Problem problem, Guard guard) {
    this.scope = scope;
    this.problem = problem;
    this.guard = guard;
    lower = problem.model().lowerBounds();
    upper = problem.model().upperBounds();
  }

  /** A search that the guard does not watch, since its bounds are a heuristic's guess. */
  Search(Scope scope, Problem problem) {
    this(scope, problem, new Guard(problem, scope.lane.incumbent(), null));
  }

  /** Fixes the integer columns that are not NaN, searches, and returns whether that improved. */
  static boolean complete(
      Scope parent, Lane lane, String finder, Problem problem, double[] values) {
    double before = lane.incumbent().objective();
    Search search =
        new Search(parent.nested(lane, finder, COMPLETION_NODES, Long.MAX_VALUE), problem);
    search.fixIntegers(values);
    search.run();
    return lane.incumbent().objective() < before;
  }

  void restrict(int col, double newLower, double newUpper) {
    lower[col] = Math.max(lower[col], newLower);
    upper[col] = Math.min(upper[col], newUpper);
  }

  void fixIntegers(double[] values) {
    for (int col = 0; col < values.length; col++) {
      if (problem.model().isInteger(col) && Double.isFinite(values[col])) {
        restrict(col, Math.rint(values[col]), Math.rint(values[col]));
      }
    }
  }

  void addRows(List<Row> rows) {
    extraRows = rows;
  }

  /** Uses what an earlier search of this problem has found out. */
  void warmStart(LpStart start, @Nullable PseudoCosts costs) {
    lpStart = start;
    pseudoCosts = costs;
  }

  Ending run() {
    while (!scope.shouldStop()) {
      Roster roster = scope.newRoster();
      Presolving presolving = new Presolving(scope, problem, guard);
      if (!presolving.run(roster, lower, upper, extraRows)) {
        return exhausted();
      }
      if (scope.shouldStop()) {
        break;
      }
      Worker worker = new Worker(scope, presolving.problem(), presolving.guard(), roster);
      if (lpStart != null) {
        worker.lp.startFrom(lpStart);
      }
      if (pseudoCosts != null) {
        worker.pseudoCosts.inherit(pseudoCosts);
      }
      Root root = new Root(worker);
      Outcome outcome = root.solve();
      if (outcome == Outcome.OPEN) {
        outcome = root.tree().search();
      }
      worker.account();
      if (outcome != Outcome.RESTART) {
        return outcome == Outcome.STOPPED
            ? Ending.STOPPED
            : outcome == Outcome.UNBOUNDED ? Ending.UNBOUNDED : exhausted();
      }
      prepareRestart(worker, root);
    }
    return Ending.STOPPED;
  }

  private void prepareRestart(Worker worker, Root root) {
    scope.restarts++;
    scope.emit(Event.Kind.RESTART, "fixed", worker.fixedIntegers());
    problem = worker.problem;
    guard = worker.guard;
    lower = problem.model().lowerBounds();
    upper = problem.model().upperBounds();
    for (int col = 0; col < lower.length; col++) {
      // Propagated continuous bounds follow from the rest, and would only hinder presolve.
      if (worker.domain.isBinding(col)) {
        restrict(col, worker.domain.globalLower(col), worker.domain.globalUpper(col));
      }
    }
    extraRows = List.of();
    lpStart = root.snapshot();
    pseudoCosts = worker.pseudoCosts;
  }

  private Ending exhausted() {
    scope.countNodes(0, 0);
    scope.publish(scope.lane, Double.POSITIVE_INFINITY);
    return scope.hasUnresolved() ? Ending.UNRESOLVED : Ending.EXHAUSTED;
  }
}
