package org.gridbound.uc.formulation;

/**
 * Limits on the output above the minimum, q, that hold whenever a unit is on in a slot. They follow
 * from its initial output, its ramps and the slots in which its state is fixed.
 */
public interface Reach {
  /** The least q. */
  double lowest(int slot);

  /** The greatest q. */
  double highest(int slot);

  /** The greatest q + r. */
  double highestWithReserve(int slot);
}
