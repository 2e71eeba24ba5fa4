package org.gridbound.uc.formulation;

/** What one unit does in a schedule. Slots count from 0, and binaries are 0 or 1. */
public interface UnitSchedule {
  /** {@code ugd}; the initial state before the first slot. */
  double on(int slot);

  /** {@code vgd}. */
  default double start(int slot) {
    return Math.max(0, on(slot) - on(slot - 1));
  }

  /** {@code wgd}. */
  default double stop(int slot) {
    return Math.max(0, on(slot - 1) - on(slot));
  }

  /** The output above the minimum; 0 while off. */
  double above(int slot);

  /** The reserve of a pglib-uc case. */
  double reserve(int slot);

  /** The slots off, within the horizon, just before this one. */
  int slotsOff(int slot);

  /** The tier of a start in this slot, or -1 if it does not start there. */
  int tier(int slot);
}
