package org.gridbound.uc.options;

import java.util.Locale;

/** When the limits of lines enter the model. The optimum is the same. */
public enum LineRows {
  /** Once they are violated. In the PTDF form a row is not even computed before then. */
  LAZY,
  /** From the start, but for those that no balanced injections within their limits can reach. */
  SCREENED,
  /** All from the start. */
  FULL;

  /** The name in options and results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
