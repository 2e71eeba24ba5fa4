package org.gridbound.solver.internal.search;

import org.gridbound.solver.internal.domain.BoundChange;
import org.gridbound.solver.internal.domain.Side;
import org.gridbound.solver.internal.relaxation.Relaxation;
import org.gridbound.solver.internal.run.Slot;
import org.gridbound.solver.plugin.Dive;
import org.gridbound.solver.plugin.Heuristic;
import org.gridbound.solver.plugin.HeuristicContext;
import org.jspecify.annotations.Nullable;

/** Calls one heuristic, and keeps the account of its effort and its success. */
final class HeuristicView extends NodeView implements HeuristicContext {
  /** Sub-problems of sub-problems may not search neighbourhoods of their own. */
  private static final int DEEPEST_LEVEL = 2;

  /** A neighbourhood may take this much work, plus a multiple of the first LP's. */
  private static final long NEIGHBOURHOOD_WORK = 30_000_000;

  private static final int NEIGHBOURHOOD_LPS = 3;

  private final Heuristic heuristic;
  private Timing timing = Timing.BEFORE_CUTS;
  private @Nullable Descent descent;
  private long spent;
  private int successes;

  HeuristicView(Worker worker, Slot<Heuristic> slot) {
    super(worker, slot);
    heuristic = slot.plugin();
  }

  /** Returns whether the heuristic found a new incumbent. */
  boolean call(Timing now) {
    timing = now;
    long began = System.nanoTime();
    long work = lane.work();
    double objective = incumbentObjective();
    synchronized (heuristic) {
      heuristic.search(this);
    }
    endDive();
    // Even a call that counts no work of its own takes some, and must not get every turn.
    lane.countWork(worker.model.entryCount());
    spent += lane.work() - work + (lane.work() - work <= worker.model.entryCount() ? spent / 4 : 0);
    boolean improved = incumbentObjective() < objective;
    successes += improved ? 1 : 0;
    slot.countCall(began, improved ? 1 : 0);
    return improved;
  }

  boolean isQuick() {
    return heuristic.isQuick();
  }

  double workPerSuccess() {
    return spent / (1.0 + 2 * successes);
  }

  @Override
  Relaxation lp() {
    return descent == null ? worker.lp : descent.lp();
  }

  @Override
  public double cutoff() {
    // A heuristic excludes nothing, so the reported bound need not allow for its use of this.
    return worker.cutoff.valueForHeuristic();
  }

  @Override
  public Timing timing() {
    return timing;
  }

  @Override
  public int locks(int col, boolean up) {
    int searchCol = coordinates.searchColumn(col);
    return searchCol < 0
        ? 0
        : worker.inequalities.locks(searchCol, up == coordinates.scale(col) > 0);
  }

  @Override
  public double @Nullable [] incumbent() {
    double[] values = lane.incumbent().values();
    return values == null ? null : coordinates.fromOriginal(values);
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
    return coordinates.problem() == worker.problem
        ? worker.offer(values, slot.name())
        : lane.offer(values, slot.name());
  }

  @Override
  public boolean complete(double[] values) {
    requireAllColumns(values);
    return worker.scope.level < DEEPEST_LEVEL
        && Search.complete(worker.scope, lane, slot.name(), coordinates.problem(), values);
  }

  @Override
  public Dive dive() {
    endDive();
    descent = new Descent(this);
    return descent;
  }

  @Override
  public Outcome searchWithin(double[] lower, double[] upper, long nodeLimit) {
    requireAllColumns(lower);
    requireAllColumns(upper);
    if (worker.scope.level >= DEEPEST_LEVEL) {
      return Outcome.GAVE_UP;
    }
    long maxWork = NEIGHBOURHOOD_WORK + NEIGHBOURHOOD_LPS * worker.scope.firstLpWork;
    Search search =
        new Search(worker.scope.nested(lane, slot.name(), nodeLimit, maxWork), worker.problem);
    for (int col : worker.lp.integerColumns()) {
      search.restrict(col, worker.domain.globalLower(col), worker.domain.globalUpper(col));
    }
    for (int col = 0; col < lower.length; col++) {
      restrict(search, translate(col, lower[col], true));
      restrict(search, translate(col, upper[col], false));
    }
    search.warmStart(worker.lp.snapshot(), worker.pseudoCosts);
    double before = incumbentObjective();
    boolean exhausted = search.run() == Search.Ending.EXHAUSTED;
    if (incumbentObjective() < before) {
      return Outcome.IMPROVED;
    }
    return exhausted ? Outcome.EXHAUSTED : Outcome.GAVE_UP;
  }

  @Override
  public void countIterations(long iterations) {
    lane.countIterations(iterations);
    lane.countWork(
        iterations * (worker.scope.firstLpWork / (worker.scope.firstLpIterations + 100)));
  }

  private static void restrict(Search search, @Nullable BoundChange change) {
    if (change == null) {
      return;
    }
    int col = Side.column(change.side());
    if (Side.isLower(change.side())) {
      search.restrict(col, change.value(), Double.POSITIVE_INFINITY);
    } else {
      search.restrict(col, Double.NEGATIVE_INFINITY, -change.value());
    }
  }

  private void endDive() {
    if (descent != null) {
      descent.end();
      descent = null;
    }
  }
}
