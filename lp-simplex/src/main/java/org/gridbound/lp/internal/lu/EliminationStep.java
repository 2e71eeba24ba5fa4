package org.gridbound.lp.internal.lu;

import org.gridbound.lp.internal.sparse.PackedVector;
import org.gridbound.lp.internal.sparse.SparseLists;

/** What the latest step in the elimination of the nucleus produced, in the nucleus's numbering. */
final class EliminationStep {
  /** The pivot column divided by the pivot: a column of L. */
  final PackedVector multipliers;

  /** For each column, its entries in the pivot rows so far, indexed by the number of the step. */
  final SparseLists upperColumns = new SparseLists(0, 0);

  int number;
  int row;
  int column;
  double pivot;

  EliminationStep(int rowCapacity) {
    multipliers = new PackedVector(rowCapacity);
  }
}
