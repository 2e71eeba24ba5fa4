package org.gridbound.uc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridbound.solver.Solver;
import org.gridbound.solver.model.PluginStatistics;
import org.gridbound.solver.model.Progress;
import org.gridbound.solver.model.Result;
import org.gridbound.solver.model.SolverOptions;
import org.gridbound.solver.model.StopSignal;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.internal.conflict.ConflictFinder;
import org.gridbound.uc.internal.dispatch.Costs;
import org.gridbound.uc.internal.dispatch.Dispatch;
import org.gridbound.uc.internal.dispatch.GivenSchedule;
import org.gridbound.uc.internal.dispatch.Header;
import org.gridbound.uc.internal.dispatch.Overloads;
import org.gridbound.uc.internal.dispatch.Tables;
import org.gridbound.uc.internal.model.UcModel;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.search.UcPlugins;
import org.gridbound.uc.options.UcOptions;
import org.gridbound.uc.result.PluginUsage;
import org.gridbound.uc.result.ProgressPoint;
import org.gridbound.uc.result.Schedule;
import org.gridbound.uc.result.Status;
import org.jspecify.annotations.Nullable;

/** One solve, from a case to its schedule. */
final class Run {
  /** Two ways of adding up one cost differ by less than this share. */
  private static final double SUM_NOISE = 1e-10;

  /** A bound further than this share above a schedule's cost is wrong, and not just rounded. */
  private static final double BOUND_TOLERANCE = 1e-6;

  private final long began = System.nanoTime();
  private final UcOptions options;
  private final Problem problem;
  private final Schedule.Builder schedule;

  Run(Case grid, UcOptions options) {
    this.options = options;
    problem = new Problem(grid, options);
    schedule = Header.of(problem);
  }

  Schedule solve() {
    UcModel model = UcModel.whole(problem);
    double building = seconds();
    Solver solver = solver(model, building);
    double beforeSearch = seconds();
    Result result = solver.solve(model.model());
    recordSearch(result, beforeSearch);
    if (result.hasSolution() && options.solver().relax()) {
      recordRelaxation(model, result);
    } else if (result.hasSolution()) {
      recordSolution(model.plan(result.values()), result);
    } else if (status(result) == Status.INFEASIBLE && options.solver().cutoff().isEmpty()) {
      schedule.conflict(ConflictFinder.find(problem, this::isOver));
    }
    return schedule.seconds(seconds()).build();
  }

  private Solver solver(UcModel model, double building) {
    SolverOptions settings = options.solver();
    Plan start = null;
    if (options.start().isPresent() && !settings.relax()) {
      start = GivenSchedule.asStart(problem, options.start().get(), schedule);
    }
    // Pricing takes about as long as building did, and has to fit within the limit too.
    double left = Math.max(0, settings.timeLimit() - seconds() - building);
    Solver solver =
        new Solver(settings.withTimeLimit(left))
            .withAll(options.plugins())
            .withAll(UcPlugins.of(model));
    if (start != null) {
      solver = solver.withStart(model.lift(start));
    }
    if (options.knownOptimum().isPresent()) {
      Plan optimum = GivenSchedule.asFeasible(problem, options.knownOptimum().get());
      solver = solver.withKnownSolution(model.lift(optimum));
    }
    return solver;
  }

  private void recordSearch(Result result, double beforeSearch) {
    schedule.status(status(result)).bound(result.bound());
    schedule.nodes(result.nodes()).iterations(result.iterations());
    List<ProgressPoint> history = new ArrayList<>();
    for (Progress point : result.history()) {
      double seconds = beforeSearch + point.seconds();
      history.add(new ProgressPoint(seconds, point.nodes(), point.bound(), point.objective()));
    }
    List<PluginUsage> plugins = new ArrayList<>();
    for (PluginStatistics used : result.statistics()) {
      plugins.add(
          new PluginUsage(
              used.family(), used.name(), used.calls(), used.seconds(), used.successes()));
    }
    schedule.progress(history).plugins(plugins);
    for (String warning : result.warnings()) {
      schedule.note(warning);
    }
  }

  private static Status status(Result result) {
    return Status.valueOf(result.status().name());
  }

  private void recordRelaxation(UcModel model, Result result) {
    schedule.objective(result.objective());
    Tables.writeRelaxed(model, result.values(), schedule);
    if (result.hasDuals()) {
      Tables.writePrices(problem, model.prices(result), schedule);
    }
  }

  /** The dispatch replaces the incumbent, unless its rounding would cost the proof of the gap. */
  private void recordSolution(Plan incumbent, Result result) {
    Dispatch dispatch = priced(incumbent);
    Plan plan = incumbent;
    if (dispatch != null) {
      double cost = Costs.total(dispatch.plan());
      boolean proofLost = status(result) == Status.OPTIMAL && !isWithinGap(cost, result.bound());
      plan = proofLost && cost > result.objective() + noise(cost) ? incumbent : dispatch.plan();
    }
    double objective = 0;
    for (Map.Entry<String, Double> part : Costs.byComponent(plan).entrySet()) {
      schedule.cost(part.getKey(), part.getValue());
      objective += part.getValue();
    }
    schedule.objective(objective).bound(Math.min(objective, result.bound()));
    if (isWithinGap(objective, result.bound())) {
      schedule.status(Status.OPTIMAL);
    }
    if (result.bound() > objective + BOUND_TOLERANCE * Math.max(1, Math.abs(objective))) {
      schedule.status(Status.FEASIBLE).bound(Double.NaN);
      schedule.note("The bound " + result.bound() + " is withdrawn: this schedule costs less.");
    }
    Tables.write(plan, schedule);
    if (dispatch == null) {
      schedule.note("There are no prices: the dispatch with fixed binaries could not be solved.");
    } else {
      Tables.writePrices(problem, dispatch.prices(), schedule);
    }
    if (problem.isCopperPlate()) {
      Overloads.note(plan, schedule);
    }
  }

  /** An interrupt ends the search, but the schedule that it leaves still gets its prices. */
  private static @Nullable Dispatch priced(Plan incumbent) {
    boolean interrupted = Thread.interrupted();
    try {
      return Dispatch.of(incumbent);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static double noise(double cost) {
    return SUM_NOISE * Math.max(1, Math.abs(cost));
  }

  private boolean isWithinGap(double objective, double bound) {
    return objective - bound <= options.solver().gap() * Math.max(1, Math.abs(objective));
  }

  private boolean isOver() {
    StopSignal signal = options.solver().stopSignal();
    return seconds() > options.solver().timeLimit()
        || (signal != null && signal.shouldStop())
        || Thread.currentThread().isInterrupted();
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }
}
