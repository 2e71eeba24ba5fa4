package org.gridbound.uc.formulation;

import java.util.Locale;

/** The parts of a {@link SlottedFormulation}, in the order in which they are written. */
public enum Slot {
  /** The binaries, and the rows that tie starts and stops to the state. */
  STATE,
  /** Minimum up and down times. */
  MINIMUM_TIMES,
  /** The columns that define {@link UnitModel#above}, and the whole {@link UnitRules#curve}. */
  PRODUCTION_COST,
  /** q + r ≤ range · ugd, or something stronger. */
  LIMITS,
  /** Both ramp limits, and {@link UnitRules#stopLimit} where the ramp sets it. */
  RAMPS,
  /** The cost of starts, by tier. */
  STARTUP_COST;

  /** The name on the command line, such as {@code minimum-times}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
