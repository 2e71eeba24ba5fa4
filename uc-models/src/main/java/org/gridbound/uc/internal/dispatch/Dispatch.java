package org.gridbound.uc.internal.dispatch;

import org.gridbound.solver.Solver;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Result;
import org.gridbound.uc.internal.model.Prices;
import org.gridbound.uc.internal.model.Restriction;
import org.gridbound.uc.internal.model.UcModel;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest dispatch of a plan's states and modes, with its duals.
 *
 * <p>It is solved in the PTDF form whatever the routine, since both forms have the same duals.
 * Shedding is priced in: a load gets its column only once the price at its bus exceeds its own.
 *
 * @param plan the dispatch
 * @param prices its duals
 */
public record Dispatch(Plan plan, Prices prices) {
  /** A line this close to a limit, in p.u., probably binds in the dispatch too. */
  private static final double NEARLY_BINDING = 1e-4;

  /** Up to so many shedding columns cost less than a second solve would. */
  private static final int FEW_COLUMNS = 5000;

  /** A price must exceed the cost of shedding by this share before shedding is worth a column. */
  private static final double PRICE_NOISE = 1e-9;

  /** The extra load that settles an ambiguous price: well above the simplex method's tolerance. */
  private static final double NUDGE = 1e-5;

  /** The dispatch of a plan's binaries, or null if they allow none. */
  public static @Nullable Dispatch of(Plan committed) {
    Problem problem = committed.problem();
    if (committed.unserved.length * problem.slots() <= FEW_COLUMNS) {
      return solve(problem, fixing(committed));
    }
    Restriction restriction = fixing(committed).forbidShedding();
    for (int d = 0; d < committed.unserved.length; d++) {
      for (int k = 0; k < problem.slots(); k++) {
        if (committed.unserved[d][k] > 0) {
          restriction.allowShedding(d, k);
        }
      }
    }
    Dispatch dispatch = solve(problem, restriction);
    while (dispatch != null && dispatch.allowCheaperShedding(restriction)) {
      dispatch = solve(problem, restriction.watchLinesNear(dispatch.plan, NEARLY_BINDING));
    }
    return dispatch != null ? dispatch : solve(problem, fixing(committed));
  }

  private static Restriction fixing(Plan plan) {
    return new Restriction(plan.problem())
        .fixStates(plan)
        .fixModes(plan)
        .watchLinesNear(plan, NEARLY_BINDING);
  }

  private static @Nullable Dispatch solve(Problem problem, Restriction restriction) {
    UcModel model = UcModel.restricted(problem, restriction);
    Result result = new Solver().solve(model.model());
    if (!result.hasSolution() || !result.hasDuals()) {
      return null;
    }
    double[] point = result.values();
    Prices prices = model.prices(result);
    if (nudge(model, point, restriction, NUDGE)) {
      UcModel nudged = UcModel.restricted(problem, restriction);
      Result more = new Solver().solve(nudged.model());
      prices = more.hasSolution() && more.hasDuals() ? nudged.prices(more) : prices;
      nudge(model, point, restriction, 0);
    }
    return new Dispatch(model.plan(point), prices);
  }

  /**
   * Where every column of a balance is at a bound, its dual may be anything from the cost of less
   * load to that of more. A price is the latter, so a little load is added there.
   */
  private static boolean nudge(UcModel model, double[] point, Restriction restriction, double by) {
    Problem problem = model.problem();
    boolean any = false;
    for (int balance = 0; balance < problem.balanceCount(); balance++) {
      int bus = problem.network().islands().reference(balance);
      for (int k = 0; k < problem.slots(); k++) {
        int row = model.balanceRow(bus, k);
        if (row >= 0 && isAtKink(model.model(), row, point)) {
          restriction.addLoad(bus, k, by);
          any = true;
        }
      }
    }
    return any;
  }

  private static boolean isAtKink(Model model, int row, double[] point) {
    boolean canRise = false;
    for (int entry = model.rowStart(row); entry < model.rowEnd(row); entry++) {
      int col = model.entryColumn(entry);
      boolean belowUpper = point[col] < model.upper(col) - NUDGE;
      if (belowUpper && point[col] > model.lower(col) + ThermalUnit.SAME_POWER) {
        return false;
      }
      canRise |= belowUpper;
    }
    return canRise;
  }

  private boolean allowCheaperShedding(Restriction restriction) {
    Problem problem = plan.problem();
    boolean any = false;
    for (int d = 0; d < plan.unserved.length; d++) {
      double[] atBus = prices.nodal[problem.grid().loads().get(d).bus()];
      double price = problem.sheddingPrice(d);
      for (int k = 0; k < problem.slots(); k++) {
        boolean cheaper = atBus[k] > price + PRICE_NOISE * Math.abs(price);
        if (cheaper && problem.sheddable(d, k) > 0 && !restriction.mayShed(d, k)) {
          restriction.allowShedding(d, k);
          any = true;
        }
      }
    }
    return any;
  }
}
