package org.gridbound.uc.internal.problem;

import org.gridbound.uc.formulation.UnitSchedule;

/** One unit's states and outputs, and what follows from them. */
final class PlannedUnit implements UnitSchedule {
  private final ThermalUnit unit;
  private final double[] on;
  private final double[] output;

  PlannedUnit(ThermalUnit unit, double[] on, double[] output) {
    this.unit = unit;
    this.on = on;
    this.output = output;
  }

  @Override
  public double on(int slot) {
    if (slot < 0) {
      return unit.initiallyOn() ? 1 : 0;
    }
    return on[Math.min(slot, on.length - 1)];
  }

  @Override
  public double above(int slot) {
    return slot < 0 ? unit.initialAbove() : output[slot] - unit.pmin() * on[slot];
  }

  @Override
  public double reserve(int slot) {
    if (on[slot] == 0) {
      return 0;
    }
    double most = stop(slot + 1) > 0 ? unit.stopLimitWithReserve() : unit.range();
    if (start(slot) > 0) {
      most = Math.min(most, unit.startLimit());
    } else if (slot > 0 || unit.rampsFromInitialOutput()) {
      most = Math.min(most, above(slot - 1) + unit.rampUp());
    }
    return Math.max(0, most - above(slot));
  }

  @Override
  public int slotsOff(int slot) {
    int off = 0;
    while (off < slot && on[slot - off - 1] == 0) {
      off++;
    }
    return off;
  }

  @Override
  public int tier(int slot) {
    if (start(slot) == 0) {
      return -1;
    }
    int off = slotsOff(slot);
    return off == slot ? unit.coldestTier(slot) : unit.tierAfter(off);
  }
}
