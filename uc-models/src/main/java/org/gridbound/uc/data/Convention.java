package org.gridbound.uc.data;

/** Which ramp and reserve rules a case obeys. The data of the other conventions are ignored. */
public enum Convention {
  /**
   * Ramps by {@link Unit#r30}; priced spinning and non-spinning reserves, {@code prs} and {@code
   * prns}, required by region.
   */
  AMS,

  /** Ramps by {@link Unit#r30}; no reserves. */
  MATPOWER,

  /**
   * Ramps on the output above pmin, by {@link Unit#rampUp}, {@link Unit#rampDown}, {@link
   * Unit#startupLimit} and {@link Unit#shutdownLimit}; one unpriced {@link Case#systemReserve}.
   */
  PGLIB_UC
}
