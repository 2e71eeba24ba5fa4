package org.gridbound.uc.formulation;

/**
 * The part of a model that belongs to one unit. A {@link Formulation} adds columns, rows and costs
 * to it, and says how the unit's state and output follow from those columns.
 *
 * <p>Slots count from 0. The model itself adds what is the same in every formulation: initial
 * obligations, the costs of stops and reserves, and each {@link Duty} that nothing claimed.
 */
public interface UnitModel {
  /** The unit's limits and costs. */
  UnitRules unit();

  /** The limits that its output can reach in each slot. */
  Reach reach();

  /** The length of the horizon. */
  int slots();

  /** Whether this slot has a requirement for the reserve r of a pglib-uc case. */
  boolean needsReserve(int slot);

  /**
   * {@code ugd}. Unless it was defined, it is a binary column, or a constant where the state is
   * fixed. Before the first slot it is the initial state.
   */
  Linear on(int slot);

  /**
   * {@code vgd}, which is 0 outside the horizon. Unless it was defined, it follows from {@link
   * #on}: directly next to a fixed state, and elsewhere by a continuous column and three rows.
   */
  Linear start(int slot);

  /** {@code wgd}, which is 0 outside the horizon. By default on(k−1) − on(k) + start(k). */
  Linear stop(int slot);

  /**
   * The output above the minimum, q = pg − pmin · ugd, once it is defined. Before the first slot it
   * is the initial output.
   */
  Linear above(int slot);

  /** The reserve r. Unless it was defined, it is a column where needed and otherwise 0. */
  Linear reserve(int slot);

  /** Defines {@link #on}, before its first use. */
  void defineOn(int slot, Linear on);

  /** Defines {@link #start}, before its first use. */
  void defineStart(int slot, Linear start);

  /** Defines {@link #stop}, before its first use. */
  void defineStop(int slot, Linear stop);

  /** Defines {@link #above}, which must not be able to fall below 0. */
  void defineAbove(int slot, Linear above);

  /** Defines {@link #reserve}, before its first use. */
  void defineReserve(int slot, Linear reserve);

  /** Adds a binary column, exported as {@code name[unit,slot]}. */
  Linear binary(String name, int slot, ColumnValue value);

  /** Adds a continuous column from 0 to {@code upper}. */
  default Linear continuous(String name, int slot, double upper, ColumnValue value) {
    return continuous(name, 0, slot, upper, value);
  }

  /** Adds one of several continuous columns of a slot. A positive number joins the name. */
  Linear continuous(String name, int number, int slot, double upper, ColumnValue value);

  /** Begins a row, exported as {@code name[unit,slot]}. */
  default RowWriter row(String name, int slot) {
    return row(name, 0, slot);
  }

  /** Begins one of several rows of a slot. A positive number joins the name. */
  RowWriter row(String name, int number, int slot);

  /** Adds to the objective. */
  void cost(double factor, Linear term);

  /** Adds factor · column² to the objective, for a column that is 0 while off in this slot. */
  void squareCost(int slot, double factor, Linear column);

  /** Says that the rows written enforce this rule. */
  void claim(Duty duty);

  /** Whether an earlier part has claimed this rule. */
  boolean isClaimed(Duty duty);
}
