package org.gridbound.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridbound.solver.internal.problem.Cutoff;
import org.gridbound.solver.internal.problem.Guard;
import org.gridbound.solver.internal.problem.Problem;
import org.gridbound.solver.internal.registry.Roster;
import org.gridbound.solver.internal.relaxation.LpStart;
import org.gridbound.solver.internal.run.Lane;
import org.gridbound.solver.internal.run.Slot;
import org.gridbound.solver.internal.run.SolutionCheck;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.plugin.BoundProvider;
import org.gridbound.solver.plugin.Event;
import org.gridbound.solver.plugin.Family;
import org.gridbound.solver.plugin.Heuristic;
import org.gridbound.solver.plugin.Plugin;
import org.gridbound.solver.plugin.StartContext;
import org.jspecify.annotations.Nullable;

/**
 * What happens on the original model before presolve: starting solutions, bound providers and the
 * heuristics that ask for it. Nothing of the model's size is built unless one of them needs it.
 */
final class StartPhase {
  private final Scope scope;
  private final Lane lane;
  private final Model model;
  private final Cutoff cutoff;
  private final double @Nullable [] knownSolution;
  private final double[] lower;
  private final double[] upper;
  private final List<Row> cuts = new ArrayList<>();
  private double @Nullable [] suggestedValues;
  private double[] suggestedDuals = {};
  private @Nullable Problem top;
  private @Nullable Guard guard;

  StartPhase(Scope scope, double @Nullable [] knownSolution) {
    this.scope = scope;
    this.knownSolution = knownSolution;
    lane = scope.lane;
    model = lane.session().model();
    cutoff = new Cutoff(lane.incumbent(), false);
    lower = model.lowerBounds();
    upper = model.upperBounds();
  }

  void run(List<double[]> starts) {
    for (double[] start : starts) {
      tryStart(start);
    }
    Roster roster = scope.newRoster();
    for (int place = 0; place < roster.size() && !scope.shouldStop(); place++) {
      Slot<Plugin> slot = roster.slot(place);
      long began = System.nanoTime();
      View view = new View(slot);
      if (roster.family(place) == Family.BOUNDS) {
        ((BoundProvider) slot.plugin()).provide(view);
        slot.countCall(began, view.successes);
      } else if (roster.family(place) == Family.HEURISTICS) {
        ((Heuristic) slot.plugin()).start(view);
        if (view.used) {
          slot.countCall(began, view.successes);
        }
      }
    }
  }

  /** The search of what this phase has left. */
  Search search(Scope itsScope) {
    itsScope.account(cutoff);
    Search search = new Search(itsScope, top(), guard());
    for (int col = 0; col < lower.length; col++) {
      search.restrict(col, lower[col], upper[col]);
    }
    search.addRows(cuts);
    if (suggestedValues != null) {
      search.warmStart(LpStart.guess(top(), suggestedValues, suggestedDuals), null);
    }
    return search;
  }

  private void tryStart(double[] start) {
    boolean partial = false;
    for (double value : start) {
      partial |= Double.isNaN(value);
    }
    if (!partial && lane.offer(start, "start")) {
      return;
    }
    String violation = partial ? null : SolutionCheck.firstViolation(model, start);
    if (violation != null) {
      lane.session().warn("the starting solution is infeasible: " + violation);
    }
    if (partial || violation != null) {
      Search.complete(scope, lane, "start", top(), start);
    }
    if (partial
        && lane.incumbent().objective() == Double.POSITIVE_INFINITY
        && !scope.shouldStop()) {
      lane.session().warn("the starting solution could not be completed to a feasible one");
    }
  }

  private Problem top() {
    if (top == null) {
      top = Problem.of(model);
    }
    return top;
  }

  private Guard guard() {
    if (guard == null) {
      double[] known = knownSolution == null ? null : top().squares().lift(knownSolution);
      guard = new Guard(top(), lane.incumbent(), known);
    }
    return guard;
  }

  /** One plug-in's context. */
  private final class View extends PluginView implements StartContext {
    long successes;

    /** Whether the plug-in took part, which a heuristic shows by looking at anything. */
    boolean used;

    View(Slot<?> slot) {
      super(slot, scope.lane, scope, StartPhase.this.cutoff);
    }

    @Override
    public Model model() {
      used = true;
      return model;
    }

    @Override
    public double @Nullable [] incumbent() {
      return lane.incumbent().values();
    }

    @Override
    public double incumbentObjective() {
      return lane.incumbent().objective();
    }

    @Override
    public double globalBound() {
      return lane.bound();
    }

    @Override
    public boolean offer(double[] values) {
      requireAllColumns(values);
      return count(lane.offer(values, slot.name()));
    }

    @Override
    public boolean complete(double[] values) {
      requireAllColumns(values);
      return count(Search.complete(scope, lane, slot.name(), top(), values));
    }

    @Override
    public double targetGap() {
      return lane.session().options().gap();
    }

    @Override
    public int threads() {
      return lane.session().options().threads();
    }

    @Override
    public void raiseBound(double bound) {
      if (knownSolution != null) {
        guard().checkBound(bound, slot.name());
      }
      // The claim says nothing about solutions from the cutoff on, unless it stops short of them.
      if (bound > cutoff.value()) {
        cutoff.rely();
      }
      scope.account(cutoff);
      if (count(scope.publish(lane, bound))) {
        scope.emit(Event.Kind.BOUND, "source", slot.name());
      }
    }

    @Override
    public double lower(int col) {
      return lower[col];
    }

    @Override
    public double upper(int col) {
      return upper[col];
    }

    @Override
    public void tighten(int col, double newLower, double newUpper) {
      if (knownSolution != null) {
        guard().checkRange(col, newLower, newUpper, slot.name());
      }
      if (count(newLower > lower[col] || newUpper < upper[col])) {
        cutoff.rely();
        lower[col] = newLower > lower[col] ? newLower : lower[col];
        upper[col] = newUpper < upper[col] ? newUpper : upper[col];
      }
    }

    @Override
    public void addCut(Row cut) {
      if (knownSolution != null) {
        guard().checkRow(cut, slot.name());
      }
      cutoff.rely();
      count(cuts.add(cut));
    }

    @Override
    public void suggestLpStart(double[] values, double[] duals) {
      requireAllColumns(values);
      suggestedValues = values.clone();
      suggestedDuals = Arrays.copyOf(duals, model.rowCount());
    }

    @Override
    public void countIterations(long iterations) {
      lane.countIterations(iterations);
    }

    private boolean count(boolean success) {
      used = true;
      successes += success ? 1 : 0;
      return success;
    }
  }
}
