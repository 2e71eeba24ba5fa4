package org.gridbound.uc.internal.search.lagrange;

import org.gridbound.solver.model.StopSignal;
import org.gridbound.uc.internal.model.Restriction;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.search.bundle.BundleMethod;

/** The Lagrangian relaxation of a problem's balances, reserves and line limits. */
public final class Lagrangian {
  /** Missing a row by the whole fleet first moves its price by this many typical prices. */
  private static final double FIRST_STEP = 2;

  /** A load whose price is below this share of its cost of shedding is unlikely to be shed. */
  private static final double NEAR_SHEDDING = 0.2;

  /** The master's multiplications for each unit and slot that one phase may take. */
  private static final double WORK_PER_STATE = 2e5;

  final Decomposition parts;
  final WatchedLines lines;
  final BundleMethod bundle;

  /** Starts from the prices of the merit order. The problem must be one that {@link #fits}. */
  public Lagrangian(Problem problem) {
    parts = new Decomposition(problem);
    lines = new WatchedLines(parts);
    MeritOrder merit = new MeritOrder(problem);
    double[] prices = new double[parts.rows.count()];
    for (int group = 0; group < problem.balanceCount(); group++) {
      for (int k = 0; k < problem.slots(); k++) {
        prices[parts.balanceRow(group, k)] = merit.price(group, k);
      }
    }
    double scale = merit.typicalPrice();
    double step = FIRST_STEP * scale / merit.fleetSize();
    bundle = new BundleMethod(parts.blocks, parts.rows, prices, scale, step);
  }

  /** Whether the relaxation can be formed for this problem. */
  public static boolean fits(Problem problem) {
    return Decomposition.fits(problem);
  }

  /** A lower bound on every schedule's cost, until a dive begins. */
  public double bound() {
    return bundle.bound();
  }

  /** Moves the prices until the bound is within a relative tolerance of its limit. */
  public boolean converge(double tolerance, int maxRounds, StopSignal stop) {
    for (int round = 0; round < maxRounds && !stop.shouldStop(); round++) {
      boolean converged = bundle.improve(tolerance * Math.max(1, Math.abs(bound())));
      if (bound() == Double.POSITIVE_INFINITY) {
        return false;
      }
      boolean added = (converged || bundle.rounds() % 2 == 0) && lines.addOverloaded();
      if (converged && !added) {
        return true;
      }
    }
    return false;
  }

  /** Whether the master has used up so many phases' work, as it can on a tightly knit network. */
  public boolean hasSpent(double phases) {
    return bundle.work() > phases * WORK_PER_STATE * parts.units * parts.problem.slots();
  }

  /** Watches the limits that have a price, and lets the loads be shed whose price is high. */
  public void addScarcities(Restriction restriction) {
    double[] prices = bundle.prices();
    for (WatchedLines.Watched limit : lines.watched) {
      if (prices[limit.row()] > 0) {
        restriction.watch(limit.line(), limit.slot());
      }
    }
    for (int k = 0; k < parts.flexible.length; k++) {
      double[] atBuses = parts.blocks.get(parts.units + k).localPrices(prices);
      for (int load : parts.flexible[k].loadsNearShedding(atBuses, NEAR_SHEDDING)) {
        restriction.allowShedding(load, k);
      }
    }
  }

  /** What the relaxation says now, in a form that later dives leave alone. */
  public Outlook outlook() {
    return new Outlook(parts, bundle.prices(), bound());
  }
}
