package org.gridbound.uc.formulation;

/**
 * A rule that papers enforce in different slots. Where no part of a formulation claims one, plain
 * rows for it are added, so that any mix of parts admits exactly the right schedules.
 */
public enum Duty {
  /** A unit never starts and stops in one slot. */
  EXACT_SWITCHES,
  /** {@link UnitRules#startLimit}, from the second slot on. */
  START_LIMIT,
  /** {@link UnitRules#stopLimitWithReserve}. */
  STOP_LIMIT,
  /** The output stays within its {@link Reach}, which covers the ramp into the first slot. */
  REACH
}
