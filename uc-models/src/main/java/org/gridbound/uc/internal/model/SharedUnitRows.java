package org.gridbound.uc.internal.model;

import org.gridbound.uc.formulation.Duty;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.problem.Obligation;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.options.BigM;

/** The rows of a unit that do not depend on its formulation, and those that it left out. */
final class SharedUnitRows {
  private SharedUnitRows() {}

  /** Completes what a formulation wrote. */
  static void write(Draft draft, UnitDraft m) {
    if (!draft.form.isCompact()) {
      obligations(m);
    }
    fixings(draft, m);
    switchRules(m);
    if (!m.isClaimed(Duty.FIRST_SLOT)) {
      firstSlot(m);
    }
    // Eliminating zug turns its tight big-M rows into the reach of pg.
    if (draft.problem.grid().hasRegionalReserves()
        && draft.form.bigM() == BigM.ELIMINATED
        && !m.isClaimed(Duty.REACH)) {
      reach(m);
    }
    unclaimedDuties(m);
    for (int k = 0; k < m.slots() && m.unit().stopCost() != 0; k++) {
      m.cost(m.unit().stopCost(), m.stop(k));
    }
  }

  /** One named row for each slot of each obligation. */
  static void obligations(UnitDraft m) {
    for (Obligation obligation : m.unit().obligations()) {
      for (int k = 0; k < obligation.slots(); k++) {
        m.row(obligation.rule(), k).plus(m.on(k)).equalTo(obligation.on() ? 1 : 0);
      }
    }
  }

  /** Holds the fixed states, where they are not constants already. */
  private static void fixings(Draft draft, UnitDraft m) {
    UnitReach reach = m.reach();
    if (reach.contradiction() >= 0) {
      draft.contradiction("contradiction", m.unit().idx(), reach.contradiction());
    }
    for (int k = 0; k < m.slots(); k++) {
      if (!m.on(k).isConstant() && m.fixedState(k) != Restriction.FREE) {
        boolean on = m.fixedState(k) == Restriction.ON;
        if (draft.form.isCompact() || k >= m.unit().obligedSlots(on)) {
          m.row("fixed", k).plus(m.on(k)).equalTo(on ? 1 : 0);
        }
      }
    }
  }

  /** The rare ramp rules: a switch that no output allows, and one that a negative pmin limits. */
  static void switchRules(UnitDraft m) {
    ThermalUnit unit = m.unit();
    if (unit.canStart() && unit.canStop() && unit.switchFloor() == 0) {
      return;
    }
    for (int k = unit.rampsIntoFirstSlot() ? 0 : 1; k < m.slots(); k++) {
      switchRule(m, k);
    }
  }

  private static void switchRule(UnitDraft m, int k) {
    ThermalUnit unit = m.unit();
    Linear rise = m.on(k).minus(m.on(k - 1));
    if (!unit.canStart()) {
      m.row("rgu", 2, k).plus(rise).atMost(0);
    } else if (unit.switchFloor() > 0) {
      m.row("rgd", 2, k).plus(m.above(k)).minus(unit.switchFloor(), rise).atLeast(0);
    }
    if (!unit.canStop()) {
      m.row("rgd", 3, k).plus(rise).atLeast(0);
    } else if (unit.switchFloor() > 0) {
      m.row("rgu", 3, k).plus(m.above(k - 1)).plus(unit.switchFloor(), rise).atLeast(0);
    }
  }

  private static void firstSlot(UnitDraft m) {
    ThermalUnit unit = m.unit();
    if (unit.rampsFromInitialOutput()) {
      double initial = unit.initialAbove();
      Linear available = m.above(0).plus(m.reserve(0));
      m.row("rgu", 0).plus(available).minus(initial + unit.rampUp(), m.on(0)).atMost(0);
      m.row("rgd", 0).plus(m.above(0)).minus(initial - unit.rampDown(), m.on(0)).atLeast(0);
      if (initial > unit.stopLimit() + ThermalUnit.SAME_POWER) {
        m.row("rgd", 4, 0).plus(m.on(0)).atLeast(1);
      }
    }
  }

  private static void reach(UnitDraft m) {
    UnitReach reach = m.reach();
    for (int k = 0; k < m.slots(); k++) {
      if (reach.highest(k) < m.unit().range()) {
        m.row("zugub", 2, k).plus(m.above(k)).minus(reach.highest(k), m.on(k)).atMost(0);
      }
      if (reach.lowest(k) > 0 && m.unit().pmin() < 0) {
        m.row("zuglb", 2, k).plus(m.above(k)).minus(reach.lowest(k), m.on(k)).atLeast(0);
      }
    }
  }

  private static void unclaimedDuties(UnitDraft m) {
    ThermalUnit unit = m.unit();
    boolean switches = !m.isClaimed(Duty.EXACT_SWITCHES);
    boolean starts = !m.isClaimed(Duty.START_LIMIT) && unit.startLimit() < unit.range();
    boolean stops = !m.isClaimed(Duty.STOP_LIMIT) && unit.stopLimitWithReserve() < unit.range();
    for (int k = 0; k < m.slots(); k++) {
      if (switches && m.hasOwnStart(k)) {
        m.capStart(k, m.start(k));
      }
      if (starts) {
        limitUnlessOn(m, "startub", k, unit.startLimit(), m.on(k - 1));
      }
      if (stops && k + 1 < m.slots()) {
        limitUnlessOn(m, "stopub", k, unit.stopLimitWithReserve(), m.on(k + 1));
      }
    }
  }

  /** q + r ≤ limit in slot k, unless the unit is on in the neighbouring slot. */
  static void limitUnlessOn(UnitDraft m, String name, int k, double limit, Linear neighbour) {
    m.row(name, k)
        .plus(m.above(k))
        .plus(m.reserve(k))
        .minus(limit, m.on(k))
        .minus(m.unit().range() - limit, neighbour)
        .atMost(0);
  }
}
