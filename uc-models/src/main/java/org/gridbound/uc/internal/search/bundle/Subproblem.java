package org.gridbound.uc.internal.search.bundle;

/** One block's own problem: min cost(z) − prices·z over the points z that its own rules allow. */
public interface Subproblem {
  /** The length of z. */
  int size();

  /** Writes an exact minimiser into a zeroed z and returns cost(z); infinite if there is none. */
  double respond(double[] prices, double[] z);
}
