package org.gridbound.uc.options;

import java.util.Locale;

/**
 * How the products {@code zug}, {@code zce} and {@code zde} of a binary and a power are written.
 * The optimum is the same, and the relaxation never falls from one setting to the next.
 */
public enum BigM {
  /** M is ten times the largest pmax, in every row. */
  DOCUMENTED,
  /** The smallest valid M for each device and slot. */
  TIGHT,
  /** As {@link #TIGHT}, with each product replaced by the power that it equals. */
  ELIMINATED;

  /** The name in options and results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
