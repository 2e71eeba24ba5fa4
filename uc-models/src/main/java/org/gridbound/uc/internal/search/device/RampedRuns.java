package org.gridbound.uc.internal.search.device;

import java.util.Arrays;
import org.gridbound.uc.internal.problem.ThermalUnit;

/**
 * Runs of a unit with ramp limits. The cost of a run up to slot k is a convex function of q[k], and
 * each slot's function follows exactly from the one before.
 *
 * <p>The reserve needs no state of its own: at a positive price q[k] + r[k] = min(ceiling, q[k−1] +
 * ramp), which is a concave function of q[k−1].
 *
 * <p>A unit forgets its start within a few slots: the functions of two runs then differ by a
 * constant, and the later run copies the remaining costs from the earlier one.
 */
final class RampedRuns implements Runs {
  private static final int NOBODY = -2;

  private final ThermalUnit unit;
  private final ConvexCurve curve;
  private final Workspace w;
  private final ConvexCurve initial = new ConvexCurve();
  private final double up;
  private final double down;

  /** The q[k−1] that the last step preferred. */
  private double preferred;

  RampedRuns(ThermalUnit unit, ConvexCurve curve, Workspace workspace) {
    this.unit = unit;
    this.curve = curve;
    w = workspace;
    up = unit.rampUp();
    down = unit.rampDown();
    if (unit.rampsFromInitialOutput()) {
      initial.reset(unit.initialAbove(), 0);
    } else {
      initial.reset(0, 0);
      initial.extend(unit.range(), 0, 0);
    }
  }

  @Override
  public void price(Freedom freedom) {
    Arrays.fill(w.curveOwner, NOBODY);
    for (int first = -1; first < w.slots; first++) {
      if (freedom.mayBegin(first)) {
        priceFrom(first, freedom);
      }
    }
  }

  private void priceFrom(int first, Freedom freedom) {
    double[] costs = w.runCost[first + 1];
    int earliest = freedom.earliestLast(first);
    int latest = freedom.latestLast(first);
    for (int k = Math.max(first, 0); k <= latest; k++) {
      ConvexCurve now = w.spare;
      boolean atEnd = k + 1 == w.slots;
      boolean mayEnd = k >= earliest && (atEnd || !freedom.isFixed(k + 1, true));
      boolean ownStep = w.reward[k] > 0 && unit.stopLimitWithReserve() < unit.range() && !atEnd;
      costs[k] = Double.POSITIVE_INFINITY;
      if (mayEnd && ownStep && step(first, k, true, now)) {
        costs[k] = now.minimumUpTo(unit.range());
      }
      step(first, k, false, now);
      if (mayEnd && !ownStep) {
        costs[k] = now.minimumUpTo(atEnd ? unit.range() : unit.stopLimit());
      }
      if (w.curveOwner[k] != NOBODY && now.isParallelTo(w.curves[k])) {
        double offset = now.leftValue() - w.curves[k].leftValue();
        double[] earlier = w.runCost[w.curveOwner[k] + 1];
        for (int last = Math.max(k + 1, earliest); last <= latest; last++) {
          costs[last] = earlier[last] + offset;
        }
        return;
      }
      keep(k, first);
    }
  }

  @Override
  public double cost(int first, int last) {
    return w.runCost[first + 1][last];
  }

  @Override
  public boolean isSeparable() {
    return false;
  }

  /** Whether a schedule made without the ramps obeys them, once it gives up unpaid reserve. */
  boolean admits(double[] z) {
    boolean wasOn = unit.rampsFromInitialOutput();
    double before = unit.pmin() + unit.initialAbove();
    for (int k = 0; k < w.slots; k++) {
      boolean on = z[w.entries.on(k)] > 0;
      double rise = z[w.entries.output(k)] - before;
      if (on && wasOn && (rise > up || rise < -down)) {
        return false;
      }
      if (on && wasOn && w.entries.hasReserve() && z[w.entries.reserve(k)] > up - rise) {
        if (w.reward[k] > 0) {
          return false;
        }
        z[w.entries.reserve(k)] = up - rise;
      }
      wasOn = on;
      before = z[w.entries.output(k)];
    }
    return true;
  }

  @Override
  public void dispatch(int first, int last, double[] z) {
    int from = Math.max(first, 0);
    boolean stops = last + 1 < w.slots;
    for (int k = from; k <= last; k++) {
      step(first, k, stops && k == last, w.spare);
      keep(k, first);
      w.tails[k] = preferred;
    }
    double q = w.curves[last].argmin(0);
    for (int k = last; k >= from; k--) {
      double before = Math.max(q - up, Math.min(q + down, w.tails[k]));
      z[w.entries.output(k)] = q;
      if (w.entries.hasReserve()) {
        double most = k == first ? unit.startLimit() : before + up;
        z[w.entries.reserve(k)] = Math.min(most, ceiling(stops && k == last)) - q;
      }
      q = before;
    }
  }

  private void keep(int k, int first) {
    ConvexCurve old = w.curves[k];
    w.curves[k] = w.spare;
    w.curveOwner[k] = first;
    w.spare = old;
  }

  /** Writes the run's cost up to slot k as a function of q[k]. False if no q[k] is possible. */
  private boolean step(int first, int k, boolean stops, ConvexCurve result) {
    double ceiling = ceiling(stops);
    double reward = w.reward[k];
    if (k == first) {
      w.reached.reset(0, -reward * Math.min(ceiling, unit.startLimit()));
      w.reached.extend(unit.startLimit(), 0, 0);
    } else {
      ConvexCurve before = k == 0 ? initial : w.curves[k - 1];
      if (reward > 0) {
        w.hinge.reset(0, -reward * Math.min(ceiling, up));
        w.hinge.extend(ceiling - up, -reward, 0);
        w.hinge.extend(unit.range(), 0, 0);
        w.rewarded.setSum(before, w.hinge, unit.range());
        before = w.rewarded;
      }
      preferred = w.reached.setReach(before, down, up, 0);
    }
    if (!result.setSum(w.reached, curve, stops ? unit.stopLimit() : unit.range())) {
      return false;
    }
    result.addLine(w.linear[k], w.fixed[k]);
    return true;
  }

  private double ceiling(boolean stops) {
    return stops ? unit.stopLimitWithReserve() : unit.range();
  }
}
