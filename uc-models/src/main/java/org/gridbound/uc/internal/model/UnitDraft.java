package org.gridbound.uc.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gridbound.solver.model.Model;
import org.gridbound.uc.formulation.ColumnValue;
import org.gridbound.uc.formulation.Duty;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.formulation.RowWriter;
import org.gridbound.uc.formulation.UnitModel;
import org.gridbound.uc.formulation.UnitSchedule;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.jspecify.annotations.Nullable;

/** One unit's part of a draft, as a formulation sees it. Its columns are consecutive. */
final class UnitDraft implements UnitModel {
  private final Draft draft;
  private final ThermalUnit unit;
  private final UnitReach reach;
  private final int slots;
  private final int firstColumn;
  private final List<ColumnValue> values = new ArrayList<>();
  private final Set<Duty> claimed = EnumSet.noneOf(Duty.class);
  private final @Nullable Linear[] on;
  private final @Nullable Linear[] start;
  private final @Nullable Linear[] stop;
  private final @Nullable Linear[] above;
  private final @Nullable Linear[] reserve;
  private final BitSet ownStarts = new BitSet();

  UnitDraft(Draft draft, int position) {
    this.draft = draft;
    unit = draft.problem.units().get(position);
    reach = new UnitReach(unit, draft.restriction.states(position));
    slots = draft.problem.slots();
    firstColumn = draft.builder.columnCount();
    on = new Linear[slots];
    start = new Linear[slots];
    stop = new Linear[slots];
    above = new Linear[slots];
    reserve = new Linear[slots];
  }

  @Override
  public ThermalUnit unit() {
    return unit;
  }

  @Override
  public UnitReach reach() {
    return reach;
  }

  @Override
  public int slots() {
    return slots;
  }

  @Override
  public boolean needsReserve(int slot) {
    return draft.problem.grid().systemReserve(slot) > 0;
  }

  @Override
  public Linear on(int slot) {
    if (slot < 0) {
      return unit.initiallyOn() ? Linear.ONE : Linear.ZERO;
    }
    Linear state = on[slot];
    if (state == null) {
      byte fixed = fixedState(slot);
      if (fixed == Restriction.FREE || !draft.form.isCompact()) {
        state = binary("ugd", slot, schedule -> schedule.on(slot));
      } else {
        state = fixed == Restriction.ON ? Linear.ONE : Linear.ZERO;
      }
      on[slot] = state;
    }
    return state;
  }

  /** The state that is obligatory, or that follows for a formulation which uses the reach. */
  byte fixedState(int slot) {
    if (isClaimed(Duty.REACH)) {
      return reach.state(slot);
    }
    if (slot < unit.obligedSlots(true)) {
      return Restriction.ON;
    }
    return slot < unit.obligedSlots(false) ? Restriction.OFF : Restriction.FREE;
  }

  @Override
  public Linear start(int slot) {
    if (slot < 0 || slot >= slots) {
      return Linear.ZERO;
    }
    Linear known = start[slot];
    if (known == null) {
      known = deriveStart(slot, on(slot - 1), on(slot));
      start[slot] = known;
    }
    return known;
  }

  private Linear deriveStart(int slot, Linear before, Linear now) {
    if (before.isConstant()) {
      return before.isZero() ? now : Linear.ZERO;
    }
    if (now.isConstant()) {
      return now.isZero() ? Linear.ZERO : Linear.ONE.minus(before);
    }
    Linear column = continuous("vgd", slot, 1, schedule -> schedule.start(slot));
    row("vgdlb", slot).plus(column).minus(now).plus(before).atLeast(0);
    capStart(slot, column);
    return column;
  }

  /** Keeps a unit from starting and stopping in one slot. */
  void capStart(int slot, Linear starts) {
    row("vgdub", 1, slot).plus(starts).minus(on(slot)).atMost(0);
    row("vgdub", 2, slot).plus(starts).plus(on(slot - 1)).atMost(1);
  }

  /** Whether the formulation defined this slot's start itself. */
  boolean hasOwnStart(int slot) {
    return ownStarts.get(slot);
  }

  /** {@link #start} if the model has it, without making a column for it. */
  @Nullable Linear startIfWritten(int slot) {
    boolean direct = on(slot - 1).isConstant() || on(slot).isConstant();
    return direct ? start(slot) : start[slot];
  }

  @Override
  public Linear stop(int slot) {
    if (slot < 0 || slot >= slots) {
      return Linear.ZERO;
    }
    Linear known = stop[slot];
    if (known == null) {
      known = on(slot - 1).minus(on(slot)).plus(start(slot));
      stop[slot] = known;
    }
    return known;
  }

  @Override
  public Linear above(int slot) {
    Linear known = slot < 0 ? Linear.of(unit.initialAbove()) : above[slot];
    if (known == null) {
      throw new IllegalStateException("the output of slot " + slot + " has not been defined");
    }
    return known;
  }

  @Override
  public Linear reserve(int slot) {
    Linear known = reserve[slot];
    if (known == null) {
      known = Linear.ZERO;
      if (needsReserve(slot)) {
        known = continuous("r", slot, unit.range(), schedule -> schedule.reserve(slot));
      }
      reserve[slot] = known;
    }
    return known;
  }

  @Override
  public void defineOn(int slot, Linear state) {
    define(on, slot, state, "state");
  }

  @Override
  public void defineStart(int slot, Linear starts) {
    define(start, slot, starts, "start");
    ownStarts.set(slot);
  }

  @Override
  public void defineStop(int slot, Linear stops) {
    define(stop, slot, stops, "stop");
  }

  @Override
  public void defineAbove(int slot, Linear output) {
    define(above, slot, output, "output");
  }

  @Override
  public void defineReserve(int slot, Linear room) {
    define(reserve, slot, room, "reserve");
  }

  private static void define(@Nullable Linear[] terms, int slot, Linear term, String what) {
    if (terms[slot] != null) {
      throw new IllegalStateException("the " + what + " of slot " + slot + " is already in use");
    }
    terms[slot] = term;
  }

  @Override
  public Linear binary(String name, int slot, ColumnValue value) {
    values.add(value);
    return draft.column(name, 0, unit.idx(), slot, 0, 1, true);
  }

  @Override
  public Linear continuous(String name, int number, int slot, double upper, ColumnValue value) {
    values.add(value);
    return draft.column(name, number, unit.idx(), slot, 0, upper, false);
  }

  /** A continuous column with any bounds. */
  Linear column(String name, int slot, double lower, double upper, ColumnValue value) {
    values.add(value);
    return draft.continuous(name, unit.idx(), slot, lower, upper);
  }

  @Override
  public RowWriter row(String name, int number, int slot) {
    return draft.row(name, number, unit.idx(), slot);
  }

  @Override
  public void cost(double factor, Linear term) {
    draft.cost(factor, term);
  }

  @Override
  public void squareCost(int slot, double factor, Linear column) {
    if (factor == 0) {
      return;
    }
    if (column.asColumn() < 0) {
      throw new IllegalArgumentException("only a single column can be squared");
    }
    int state = draft.problem.options().perspective() ? on(slot).asColumn() : -1;
    draft.builder.setSquare(column.asColumn(), factor, state < 0 ? Model.NO_INDICATOR : state);
  }

  @Override
  public void claim(Duty duty) {
    claimed.add(duty);
  }

  @Override
  public boolean isClaimed(Duty duty) {
    return claimed.contains(duty);
  }

  /** Lets go of the terms that only writing needs, while they are still cheap to collect. */
  void finish() {
    Arrays.fill(stop, null);
    Arrays.fill(above, null);
  }

  /** Sets the unit's columns to what they are in a schedule. */
  void lift(UnitSchedule schedule, double[] point) {
    for (int i = 0; i < values.size(); i++) {
      point[firstColumn + i] = values.get(i).in(schedule);
    }
  }
}
