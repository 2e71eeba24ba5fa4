package org.gridbound.solver.plugin;

import org.gridbound.solver.model.Row;

/** The rows that are in the LP now, with its optimal basis. */
public interface Tableau {
  int rowCount();

  Row row(int lpRow);

  /** The row's index in the model, or −1 for a cut or a generated row. */
  int modelRow(int lpRow);

  /** The row's left-hand side at the LP's solution. */
  double activity(int lpRow);

  double dual(int lpRow);

  boolean isBasic(int col);

  /** Whether the row's slack is basic. */
  boolean isRowBasic(int lpRow);

  /**
   * Gives the row of the basis inverse for a basic column: weights such that Σ weight·row has the
   * coefficient 1 on this column and 0 on every other basic column.
   *
   * @param lpRows receives the rows with a nonzero weight; at least {@link #rowCount} long
   * @param weights receives their weights, in the same places
   * @return how many there are
   */
  int basisInverseRow(int col, int[] lpRows, double[] weights);
}
