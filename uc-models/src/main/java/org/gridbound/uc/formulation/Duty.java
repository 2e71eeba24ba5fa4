package org.gridbound.uc.formulation;

/**
 * A rule that papers enforce in different slots. Where no part of a formulation claims one, plain
 * rows for it are added, so that any mix of parts admits exactly the right schedules.
 */
public enum Duty {
  /** A unit never starts and stops in one slot. */
  EXACT_SWITCHES,
  /** {@link UnitRules#startLimit}. */
  START_LIMIT,
  /** {@link UnitRules#stopLimitWithReserve}, before each stop after the first slot. */
  STOP_LIMIT,
  /** Both ramps from the initial output, and the limit on it before a stop in the first slot. */
  FIRST_SLOT,
  /**
   * The output stays within its {@link Reach}, which the tight big-M relies on. If this is claimed
   * before any state is used, the states that follow from ramps and minimum times are fixed too.
   */
  REACH
}
