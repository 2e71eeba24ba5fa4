package org.gridbound.lp.internal.lu;

import org.gridbound.lp.internal.sparse.OrderedSet;
import org.gridbound.lp.internal.sparse.PackedVector;
import org.gridbound.lp.internal.sparse.SparseLists;
import org.gridbound.lp.internal.sparse.Work;

/**
 * The second pass of an FTRAN of which only some positions are wanted, as in steepest edge.
 *
 * <p>Much of U lies in the rows of unit slots, on which no other slot depends. The pass leaves them
 * out, and then completes the wanted ones along their rows, unless that is more work than all of
 * them along the columns.
 */
final class SelectiveSolver {
  private final Factors factors;
  private final TriangularSolver solver;
  private final Work work;
  private final double[] x;
  private final OrderedSet touched;

  /** The nonzeros outside the unit slots. */
  private final PackedVector solved;

  SelectiveSolver(Factors factors, TriangularSolver solver, int rowCapacity, Work work) {
    this.factors = factors;
    this.solver = solver;
    this.work = work;
    x = solver.x;
    touched = solver.touched;
    solved = new PackedVector(rowCapacity);
  }

  /** Entry k of the result becomes the solution at the position {@code wanted.index(k)}. */
  void descend(PackedVector wanted, double[] result) {
    solved.clear();
    int byColumns = descendInner();
    int byRows = 0;
    for (int k = 0; k < wanted.count() && byRows <= byColumns; k++) {
      int slot = factors.slotOfPosition[wanted.index(k)];
      byRows +=
          slot < factors.unitSlots
              ? TriangularSolver.VISIT_COST + factors.upperRows.length(slot)
              : 0;
    }
    boolean alongRows = byRows <= byColumns;
    if (!alongRows) {
      completeAlongColumns();
    }
    read(wanted, alongRows ? factors.unitSlots : 0, result);
    solved.unscatter(x);
    for (int slot = touched.next(0);
        slot >= 0 && slot < factors.unitSlots;
        slot = touched.next(slot + 1)) {
      x[slot] = 0;
    }
    touched.clear();
    work.add(Math.min(byRows, byColumns) + 2L * wanted.count());
  }

  /** Solves for all but the unit slots, in place. Returns the work that it left out. */
  private int descendInner() {
    SparseLists upper = factors.upperColumns;
    int first = factors.unitSlots;
    int done = 0;

    int slot = touched.previous(factors.slots - 1);
    for (;
        slot >= first && TriangularSolver.isSparse(done, slot - first);
        slot = touched.previous(slot - 1)) {
      double value = x[slot];
      if (isLiveNonzero(slot, value)) {
        int start = upper.start(slot);
        done +=
            solver.count(
                slot,
                upper.subtractFrom(x, start, start + factors.innerLength[slot], value, touched));
        solved.add(slot, value);
      } else {
        x[slot] = 0;
      }
    }
    work.add(done);
    if (slot >= first) {
      sweepInner(slot);
    }
    int leftOut = 0;
    for (int k = 0; k < solved.count(); k++) {
      leftOut += upper.length(solved.index(k)) - factors.innerLength[solved.index(k)];
    }
    return 2 * leftOut;
  }

  private void sweepInner(int from) {
    SparseLists upper = factors.upperColumns;
    int first = factors.unitSlots;
    int done = (from - first) / 2;
    for (int slot = from; slot >= first; slot--) {
      double value = x[slot];
      if (isLiveNonzero(slot, value)) {
        int start = upper.start(slot);
        done +=
            solver.count(
                slot, upper.subtractFrom(x, start, start + factors.innerLength[slot], value));
        solved.add(slot, value);
      } else {
        x[slot] = 0;
      }
    }
    work.add(done);
  }

  private boolean isLiveNonzero(int slot, double value) {
    return Math.abs(value) > Factors.DROP_TOLERANCE && factors.positionOfSlot[slot] >= 0;
  }

  private void completeAlongColumns() {
    SparseLists upper = factors.upperColumns;
    for (int k = 0; k < solved.count(); k++) {
      int slot = solved.index(k);
      upper.subtractFrom(
          x,
          upper.start(slot) + factors.innerLength[slot],
          upper.end(slot),
          solved.value(k),
          touched);
    }
  }

  private void read(PackedVector wanted, int incompleteSlots, double[] result) {
    for (int k = 0; k < wanted.count(); k++) {
      int slot = factors.slotOfPosition[wanted.index(k)];
      double value = slot < incompleteSlots ? x[slot] - factors.upperRows.dot(slot, x) : x[slot];
      result[k] = value * factors.inversePivot[slot];
    }
  }
}
