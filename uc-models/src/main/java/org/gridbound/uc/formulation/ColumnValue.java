package org.gridbound.uc.formulation;

/**
 * What a column means: its cheapest feasible value in a given schedule. With it, a schedule from a
 * heuristic or a file becomes a solution of any formulation.
 */
@FunctionalInterface
public interface ColumnValue {
  /** The column's value where its unit follows this schedule. */
  double in(UnitSchedule schedule);
}
