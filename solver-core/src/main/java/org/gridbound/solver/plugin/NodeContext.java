package org.gridbound.solver.plugin;

/** A node of the search whose LP has been solved. */
public interface NodeContext extends Context {
  /** The node's depth; 0 at the root. */
  int depth();

  /** The number of nodes solved so far. */
  long nodeCount();

  /** The column's lower bound at this node. */
  double lower(int col);

  /** The column's upper bound at this node. */
  double upper(int col);

  /** The column's lower bound in the whole tree. */
  double globalLower(int col);

  /** The column's upper bound in the whole tree. */
  double globalUpper(int col);

  /** The LP's objective. */
  double lpObjective();

  /** The LP's solution. Do not change it. */
  double[] lpValues();

  /** The column's reduced cost; 0 for a column that presolve removed. */
  double reducedCost(int col);

  /** The integer columns that are fractional in the LP's solution and can be branched on. */
  int[] fractionalColumns();

  /** The mean rise of the bound per unit by which the column was pushed up, or down. */
  double pseudoCost(int col, boolean up);
}
