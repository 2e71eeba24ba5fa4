package org.gridbound.uc.internal.search.device;

/** The cheapest dispatch of a unit within a run, at the prices in the workspace. */
interface Runs {
  /** Fills the workspace's {@code runCost} for every run that the unit may have. */
  void price(Freedom freedom);

  /** Writes q into the output entries of z, and r into the reserve entries, for one run. */
  void dispatch(int first, int last, double[] z);
}
