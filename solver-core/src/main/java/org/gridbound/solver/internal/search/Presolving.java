package org.gridbound.solver.internal.search;

import java.util.List;
import org.gridbound.solver.internal.problem.Cutoff;
import org.gridbound.solver.internal.problem.Guard;
import org.gridbound.solver.internal.problem.Problem;
import org.gridbound.solver.internal.problem.Restriction;
import org.gridbound.solver.internal.registry.Roster;
import org.gridbound.solver.internal.run.Slot;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.plugin.Event;
import org.gridbound.solver.plugin.Family;
import org.gridbound.solver.plugin.PresolveContext;
import org.gridbound.solver.plugin.Presolver;
import org.gridbound.solver.plugin.Reduction;
import org.jspecify.annotations.Nullable;

/** Restricts a problem to given bounds and runs the presolvers on it, under the guard's eyes. */
final class Presolving {
  /** The work that presolve is charged for each nonzero, as it does not count its own. */
  private static final int WORK_PER_ENTRY = 100;

  private final Scope scope;
  private final Cutoff cutoff;
  private Problem problem;
  private Guard guard;

  Presolving(Scope scope, Problem problem, Guard guard) {
    this.scope = scope;
    this.problem = problem;
    this.guard = guard;
    cutoff = new Cutoff(scope.lane.incumbent(), !scope.isMain());
  }

  /** Returns false if no solution below the cutoff is left. */
  boolean run(Roster roster, double[] lower, double[] upper, List<Row> extraRows) {
    scope.lane.countWork(4L * problem.model().entryCount());
    boolean feasible = apply(new Restriction(problem.model(), lower, upper, extraRows), "bounds");
    for (Slot<Presolver> slot : roster.of(Family.PRESOLVE, Presolver.class)) {
      if (!feasible || !scope.presolve || scope.shouldStop() || size() == 0) {
        break;
      }
      scope.lane.countWork((long) WORK_PER_ENTRY * problem.model().entryCount());
      long began = System.nanoTime();
      int before = size();
      Reduction reduction = slot.plugin().presolve(new View(slot));
      feasible = reduction == null || apply(reduction, slot.name());
      slot.countCall(began, feasible ? before - size() : before);
    }
    scope.account(cutoff);
    if (feasible && scope.isMain()) {
      Model model = problem.model();
      scope.emit(
          Event.Kind.PRESOLVED,
          "rows",
          model.rowCount(),
          "columns",
          model.columnCount(),
          "integers",
          model.integerCount(),
          "nonzeros",
          model.entryCount());
    }
    return feasible;
  }

  Problem problem() {
    return problem;
  }

  Guard guard() {
    return guard;
  }

  private boolean apply(Reduction reduction, String name) {
    if (reduction.isInfeasible()) {
      guard.checkBound(Double.POSITIVE_INFINITY, name);
      return false;
    }
    problem = problem.reducedBy(reduction);
    guard = guard.through(reduction, problem, name);
    return true;
  }

  private int size() {
    return problem.model().rowCount() + problem.model().columnCount();
  }

  private final class View extends PluginView implements PresolveContext {
    View(Slot<?> slot) {
      super(slot, scope.lane, scope, Presolving.this.cutoff);
    }

    @Override
    public Model model() {
      return problem.model();
    }

    @Override
    public boolean hasHiddenRows(int col) {
      return problem.hasHiddenRows(col);
    }

    @Override
    public boolean isSubProblem() {
      return !scope.isMain();
    }

    @Override
    public double @Nullable [] knownSolution() {
      return guard.solution();
    }
  }
}
