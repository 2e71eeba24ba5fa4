package org.gridbound.uc.internal.search;

import org.gridbound.uc.data.Renewable;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.internal.search.lagrange.MeritOrder;

/** How far the units that are on in one slot are from covering its load and reserves. */
final class SlotCover {
  private final Problem problem;

  /** By balance: the capacity still missing, and the room left for minimum outputs. */
  private final double[] missingCapacity;

  private final double[] roomForMinimums;

  /** By region: the spinning reserve still missing, and the standby reserve to spare. */
  private final double[] missingSpinning;

  private final double[] spareStandby;

  /** With every unit off. The margin is the share by which capacity should exceed the need. */
  SlotCover(Problem problem, MeritOrder merit, int slot, double margin) {
    this.problem = problem;
    int regions = problem.grid().regions().size();
    missingSpinning = new double[regions];
    spareStandby = new double[regions];
    double reserve = problem.grid().hasSystemReserve() ? problem.grid().systemReserve(slot) : 0;
    for (int region = 0; region < regions; region++) {
      reserve += problem.spinningRequirement(region, slot);
      missingSpinning[region] = (1 + margin) * problem.spinningRequirement(region, slot);
      spareStandby[region] = -problem.standbyRequirement(region, slot);
    }
    for (ThermalUnit unit : problem.units()) {
      spareStandby[unit.region()] += unit.capacity();
    }
    missingCapacity = new double[problem.balanceCount()];
    roomForMinimums = new double[problem.balanceCount()];
    for (int group = 0; group < missingCapacity.length; group++) {
      roomForMinimums[group] = merit.netDemand(group, slot);
      missingCapacity[group] = (1 + margin) * (Math.max(0, roomForMinimums[group]) + reserve);
    }
    for (Renewable plant : problem.grid().renewables()) {
      roomForMinimums[problem.balanceOf(plant.bus())] += plant.pmax(slot) - plant.pmin(slot);
    }
  }

  /** Counts a unit in, for 1, or out again, for −1. */
  void add(ThermalUnit unit, int sign) {
    int group = problem.balanceOf(unit.bus());
    // A unit that can draw power is a store, which cannot be relied on for every slot.
    double firm = unit.pmin() < 0 && !problem.stores().isEmpty() ? 0 : unit.pmin() + unit.range();
    missingCapacity[group] -= sign * firm;
    roomForMinimums[group] -= sign * Math.max(0, unit.pmin());
    missingSpinning[unit.region()] -= sign * unit.range();
    spareStandby[unit.region()] -= sign * unit.capacity();
  }

  boolean needs(ThermalUnit unit) {
    return missingCapacity[problem.balanceOf(unit.bus())] > 0 || missingSpinning[unit.region()] > 0;
  }

  /** Whether something is in excess that this unit, which is on, adds to. */
  boolean isCrowdedBy(ThermalUnit unit) {
    return (unit.pmin() > 0 && roomForMinimums[problem.balanceOf(unit.bus())] < 0)
        || spareStandby[unit.region()] < -ThermalUnit.SAME_POWER;
  }
}
