package org.gridbound.uc.internal.model;

import org.gridbound.solver.model.Result;
import org.gridbound.uc.internal.problem.Plan;

/** The balance and the limits of lines, in one of the two forms of the network. */
interface NetworkRows {
  /** The balance that a bus is part of, or -1 if it has no column in it. */
  int balanceRow(int bus, int slot);

  /** The row that a line's limits have had from the start, or -1. */
  int lineRow(int line, int slot);

  /** Adds what these rows contribute to the prices of a compact model. */
  void addPrices(Result result, Prices prices);

  /** Sets the network's own columns to what they are in a plan. */
  void lift(Plan plan, double[] point);
}
