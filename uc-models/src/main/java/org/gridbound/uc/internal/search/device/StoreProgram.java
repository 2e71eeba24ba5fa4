package org.gridbound.uc.internal.search.device;

import org.gridbound.uc.data.Store;
import org.gridbound.uc.internal.problem.StorageUnit;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.internal.search.bundle.Subproblem;

/**
 * The best use of a store and its generator at given prices, as a relaxation: each slot is the
 * convex hull of charging fully, resting and discharging fully, and the generator's ramps, minimum
 * times and switching costs are left out. The cost so far is then convex in the state of charge.
 */
public final class StoreProgram implements Subproblem {
  private final StorageUnit store;
  private final ThermalUnit unit;
  private final Entries entries;
  private final ConvexCurve soFar = new ConvexCurve();
  private final ConvexCurve discharged = new ConvexCurve();
  private final ConvexCurve charged = new ConvexCurve();
  private final ConvexCurve window = new ConvexCurve();

  /** By slot, the states of charge from which discharging, and then charging, would best begin. */
  private final double[] dischargeFrom;

  private final double[] chargeFrom;

  /** By slot, whether mixing the two modes is cheaper than resting. */
  private final boolean[] cycles;

  public StoreProgram(StorageUnit store, ThermalUnit unit, Entries entries) {
    this.store = store;
    this.unit = unit;
    this.entries = entries;
    dischargeFrom = new double[entries.slots()];
    chargeFrom = new double[entries.slots()];
    cycles = new boolean[entries.slots()];
  }

  /** Whether what the program leaves out can only add to the cost. */
  public static boolean relaxes(ThermalUnit unit) {
    boolean flat = unit.curve().square() == 0;
    for (int piece = 0; piece < unit.curve().pieces(); piece++) {
      flat &= unit.curve().slope(piece) == 0;
    }
    return flat && unit.startCost(0) >= 0 && unit.stopCost() >= 0;
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public double respond(double[] prices, double[] z) {
    Store data = store.data();
    int slots = entries.slots();
    soFar.reset(data.socInit(), 0);
    for (int k = 0; k < slots; k++) {
      advance(k, prices);
      window.reset(k + 1 < slots ? data.socMin() : Math.max(data.socMin(), data.socEnd()), 0);
      window.extend(data.socMax(), 0, 0);
      if (!soFar.setSum(charged, window, data.socMax())) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double cost = slots * unit.standbyPrice() * unit.capacity();
    double level = soFar.argmin(0);
    for (int k = slots - 1; k >= 0; k--) {
      double rise = store.gain() * maxCharge(k);
      double fall = store.loss() * maxDischarge(k);
      double between = Math.max(level - rise, Math.min(level, chargeFrom[k]));
      double before = Math.max(between, Math.min(between + fall, dischargeFrom[k]));
      double change = level - before;
      double charging = change > 0 && rise > 0 ? change / rise : 0;
      double discharging = change < 0 && fall > 0 ? -change / fall : 0;
      if (cycles[k]) {
        charging = (change + fall) / (rise + fall);
        discharging = 1 - charging;
      }
      cost += write(k, charging * maxCharge(k), discharging * maxDischarge(k), z);
      double on = restsOn(k, prices) ? 1 : charging + discharging;
      z[entries.on(k)] = on;
      cost += on * onCost();
      level = before;
    }
    return cost;
  }

  /** Takes the cost so far over one slot into {@code charged}, up to a constant. */
  private void advance(int k, double[] prices) {
    double energy = prices[entries.output(k)] + unit.spinningPrice();
    double waking = restsOn(k, prices) ? 0 : onCost() - prices[entries.on(k)];
    double rise = store.gain() * maxCharge(k);
    double fall = store.loss() * maxDischarge(k);
    double fullCharge = waking + maxCharge(k) * (store.chargeCost() + energy);
    double fullDischarge = waking + maxDischarge(k) * (store.dischargeCost() - energy);
    double riseSlope = rise > 0 ? fullCharge / rise : 0;
    double fallSlope = fall > 0 ? -fullDischarge / fall : 0;
    cycles[k] = rise > 0 && fall > 0 && fallSlope > riseSlope;
    if (cycles[k]) {
      riseSlope = (fullCharge - fullDischarge) / (rise + fall);
      fallSlope = riseSlope;
    }
    dischargeFrom[k] = discharged.setReach(soFar, fall, 0, fallSlope);
    chargeFrom[k] = charged.setReach(discharged, 0, rise, riseSlope);
  }

  private double write(int k, double charge, double discharge, double[] z) {
    z[entries.output(k)] = discharge - charge;
    return charge * store.chargeCost()
        + discharge * store.dischargeCost()
        - unit.spinningPrice() * (discharge - charge);
  }

  private double onCost() {
    return unit.curve().cost(0) + (unit.spinningPrice() - unit.standbyPrice()) * unit.capacity();
  }

  private boolean restsOn(int k, double[] prices) {
    return k < unit.obligedSlots(true)
        || (k >= unit.obligedSlots(false) && onCost() < prices[entries.on(k)]);
  }

  private double maxCharge(int k) {
    boolean barred = k < store.dischargingSlots() || k < unit.obligedSlots(false);
    return barred ? 0 : Math.max(0, Math.min(-unit.pmin(), span() / store.gain()));
  }

  private double maxDischarge(int k) {
    boolean barred = k < store.chargingSlots() || k < unit.obligedSlots(false);
    return barred ? 0 : Math.max(0, Math.min(unit.pmin() + unit.range(), span() / store.loss()));
  }

  /** The most by which the state of charge can change in a slot. */
  private double span() {
    Store data = store.data();
    return Math.max(data.socMax(), data.socInit()) - Math.min(data.socMin(), data.socInit());
  }
}
