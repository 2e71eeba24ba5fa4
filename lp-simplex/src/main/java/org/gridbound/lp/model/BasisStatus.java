package org.gridbound.lp.model;

/** Where a column's value, or a row's activity, stands in a basis. */
public enum BasisStatus {
  /** Determined by the others. */
  BASIC,
  /** Held at its lower bound. */
  AT_LOWER,
  /** Held at its upper bound. */
  AT_UPPER,
  /** Without bounds, and held at zero. */
  FREE
}
