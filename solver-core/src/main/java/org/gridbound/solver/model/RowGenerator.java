package org.gridbound.solver.model;

import java.util.List;

/**
 * A family of rows that belong to a model but are produced only where violated, such as the line
 * limits of a large grid. They bind every solution, in sub-problems and relaxations too.
 *
 * <p>The solver never calls one generator from two threads at once. Runs repeat if the answer
 * depends on the arguments alone.
 */
public interface RowGenerator {
  /** Every column that a generated row may have. Presolve assumes nothing about their rows. */
  int[] columns();

  /**
   * Returns rows that the point violates by more than the tolerance: at least one if there is any,
   * and best the worst few of each kind. The point may be fractional and must not be changed.
   */
  List<Row> violatedRows(double[] values, double tolerance);
}
