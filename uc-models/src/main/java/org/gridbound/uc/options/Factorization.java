package org.gridbound.uc.options;

import java.util.Locale;

/** The sparse LU that factors the network for its flows and PTDF rows. The optimum is the same. */
public enum Factorization {
  /** EJML, in Java. */
  EJML,
  /** SuiteSparse's KLU. A solve refuses it unless the build found KLU's headers and g++. */
  KLU;

  /** The name in options and results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
