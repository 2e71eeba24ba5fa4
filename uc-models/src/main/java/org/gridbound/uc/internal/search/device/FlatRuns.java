package org.gridbound.uc.internal.search.device;

import org.gridbound.uc.internal.problem.ThermalUnit;

/** Runs of a unit whose ramps cannot bind. Slots are independent, and only a run's ends differ. */
final class FlatRuns implements Runs {
  private final ThermalUnit unit;
  private final ConvexCurve curve;
  private final Workspace w;

  FlatRuns(ThermalUnit unit, ConvexCurve curve, Workspace workspace) {
    this.unit = unit;
    this.curve = curve;
    w = workspace;
  }

  @Override
  public void price(Freedom freedom) {
    boolean stopLimited = unit.stopLimit() < unit.range();
    boolean startLimited = unit.startLimit() < unit.range();
    double[] before = w.sums;
    before[0] = 0;
    for (int k = 0; k < w.slots; k++) {
      before[k + 1] = before[k] + cost(k, false, false);
      w.tails[k] = stopLimited ? before[k] + cost(k, false, k + 1 < w.slots) : before[k + 1];
    }
    for (int first = -1; first < w.slots; first++) {
      if (!freedom.mayBegin(first)) {
        continue;
      }
      double head = 0;
      if (first >= 0) {
        head = startLimited ? cost(first, true, false) - before[first + 1] : -before[first];
      }
      double[] costs = w.runCost[first + 1];
      int earliest = freedom.earliestLast(first);
      int latest = freedom.latestLast(first);
      for (int last = earliest; last <= latest; last++) {
        costs[last] = head + w.tails[last];
      }
      if (earliest == first && startLimited && stopLimited) {
        costs[first] = cost(first, true, first + 1 < w.slots);
      }
    }
  }

  @Override
  public void dispatch(int first, int last, double[] z) {
    for (int k = Math.max(first, 0); k <= last; k++) {
      boolean stops = k == last && k + 1 < w.slots;
      double q = output(k, k == first, stops);
      z[w.entries.output(k)] = q;
      if (w.entries.hasReserve()) {
        z[w.entries.reserve(k)] = ceiling(k == first, stops) - q;
      }
    }
  }

  private double cost(int k, boolean starts, boolean stops) {
    double q = output(k, starts, stops);
    return w.fixed[k] + w.linear[k] * q + curve.valueAt(q) - w.reward[k] * ceiling(starts, stops);
  }

  private double output(int k, boolean starts, boolean stops) {
    double q = curve.argmin(w.linear[k]);
    q = starts && unit.startLimit() < q ? unit.startLimit() : q;
    return stops && unit.stopLimit() < q ? unit.stopLimit() : q;
  }

  /** The greatest q + r. */
  private double ceiling(boolean starts, boolean stops) {
    double most = starts ? unit.startLimit() : unit.range();
    return stops && unit.stopLimitWithReserve() < most ? unit.stopLimitWithReserve() : most;
  }
}
