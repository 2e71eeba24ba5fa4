package org.gridbound.uc.internal.dispatch;

import java.util.List;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.Keyed;
import org.gridbound.uc.internal.check.Checker;
import org.gridbound.uc.internal.check.Violation;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.result.Schedule;
import org.gridbound.uc.result.Status;
import org.jspecify.annotations.Nullable;

/** Turns a schedule from outside, which may be of another routine or case, into a plan. */
public final class GivenSchedule {
  private GivenSchedule() {}

  /**
   * A feasible plan to start from, or null. A schedule that breaks a rule is reported in a note,
   * and only its commitment is kept, if that has a dispatch.
   */
  public static @Nullable Plan asStart(Problem problem, Schedule given, Schedule.Builder notes) {
    String misfit = misfit(problem, given);
    if (misfit != null) {
      notes.note("The start is not used: " + misfit + ".");
      return null;
    }
    Plan plan = read(problem, given);
    List<Violation> violations = violations(plan);
    if (violations.isEmpty()) {
      return plan;
    }
    Dispatch dispatch = Dispatch.of(plan);
    notes.note(
        "The start is infeasible and is not used"
            + (dispatch == null ? "" : ", except for its commitment")
            + ": "
            + violations.get(0)
            + (violations.size() > 1 ? ", and " + (violations.size() - 1) + " more." : "."));
    return dispatch == null ? null : dispatch.plan();
  }

  /**
   * The plan of a schedule that must be feasible.
   *
   * @throws IllegalArgumentException if it is not
   */
  public static Plan asFeasible(Problem problem, Schedule given) {
    String misfit = misfit(problem, given);
    if (misfit != null) {
      throw new IllegalArgumentException("the known optimum does not fit the case: " + misfit);
    }
    Plan plan = read(problem, given);
    List<Violation> violations = violations(plan);
    if (!violations.isEmpty()) {
      throw new IllegalArgumentException("the known optimum is infeasible: " + violations.get(0));
    }
    return plan;
  }

  private static @Nullable String misfit(Problem problem, Schedule given) {
    if (!given.has("ugd") || !given.has("pg")) {
      return "it holds no schedule";
    }
    if (given.slots().size() != problem.slots()) {
      return "it has " + given.slots().size() + " slots and the case has " + problem.slots();
    }
    for (ThermalUnit unit : problem.units()) {
      if (given.table("ugd").indexOf(unit.idx()) < 0 || given.table("pg").indexOf(unit.idx()) < 0) {
        return "it has no unit " + unit.idx();
      }
    }
    return null;
  }

  private static Plan read(Problem problem, Schedule given) {
    Case grid = problem.grid();
    Plan plan = new Plan(problem);
    copy(given, "ugd", grid.units(), plan.on);
    copy(given, "pg", grid.units(), plan.output);
    copy(given, "pdu", grid.loads(), plan.unserved);
    copy(given, "pgr", grid.renewables(), plan.renewable);
    copy(given, "ucd", grid.stores(), plan.charging);
    copy(given, "pce", grid.stores(), plan.charge);
    copy(given, "pde", grid.stores(), plan.discharge);
    copy(given, "SOC", grid.stores(), plan.stateOfCharge);
    return plan;
  }

  /** What the schedule lacks stays 0, and the checker says whether that will do. */
  private static void copy(Schedule given, String name, List<? extends Keyed> keys, double[][] to) {
    for (int i = 0; i < to.length && given.has(name); i++) {
      if (given.table(name).indexOf(keys.get(i).idx()) >= 0) {
        to[i] = given.table(name).row(keys.get(i).idx());
      }
    }
  }

  private static List<Violation> violations(Plan plan) {
    Schedule.Builder schedule = Header.of(plan.problem()).relaxed(false).status(Status.FEASIBLE);
    Tables.write(plan, schedule);
    return Checker.check(plan.problem().grid(), schedule.objective(Costs.total(plan)).build())
        .violations();
  }
}
