package org.gridbound.uc.options;

import org.gridbound.uc.data.Case;

/** The six routines of AMS: two forms of the network, each with three sets of devices. */
public enum Routine {
  /** Angle form, thermal units. */
  UC,
  /** Angle form, with distributed generation. */
  UCDG,
  /** Angle form, with storage and distributed generation. */
  UCES,
  /** PTDF form, thermal units. */
  UC2,
  /** PTDF form, with distributed generation. */
  UC2DG,
  /** PTDF form, with storage and distributed generation. */
  UC2ES;

  /** The routine with the fewest devices that covers all of a case's, in either form. */
  public static Routine fitting(Case grid, boolean ptdf) {
    Routine angles = grid.distributedGenerators().isEmpty() ? UC : UCDG;
    if (!grid.stores().isEmpty()) {
      angles = UCES;
    }
    return ptdf ? angles.twin() : angles;
  }

  /** Whether flows are written as PTDF · injections, rather than through bus angles. */
  public boolean usesPtdf() {
    return this == UC2 || this == UC2DG || this == UC2ES;
  }

  /** Whether it reports {@code pgdg}. */
  public boolean hasDistributedGeneration() {
    return this != UC && this != UC2;
  }

  /** Whether stores have a state of charge. */
  public boolean hasStorage() {
    return this == UCES || this == UC2ES;
  }

  /** The routine with the same devices in the other form of the network. */
  public Routine twin() {
    return switch (this) {
      case UC -> UC2;
      case UCDG -> UC2DG;
      case UCES -> UC2ES;
      case UC2 -> UC;
      case UC2DG -> UCDG;
      case UC2ES -> UCES;
    };
  }
}
