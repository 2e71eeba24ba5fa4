package org.gridbound.lp.internal.presolve;

/** The way back from one reduction. */
interface Undo {
  /** Turns an optimal basic solution after the reduction into one before it. */
  void undo(Restored solution);
}
