package org.gridbound.solver.plugin;

import java.util.List;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Row;

/**
 * A presolved model and the way back from it. Each of its columns is a column of the source model,
 * with the same value. Its methods may be called from several threads at once.
 */
public interface Reduction {
  /** Whether presolve proved that no solution is below the cutoff. Nothing else is then asked. */
  boolean isInfeasible();

  /**
   * The reduced model. It minimises, its offset makes objectives agree with the source's, and lazy
   * rows that survive stay lazy.
   */
  Model model();

  /** The source column that this column of the reduced model is. */
  int sourceColumn(int col);

  /** The source row that this row came from, or −1. It only guides warm starts. */
  default int sourceRow(int row) {
    return -1;
  }

  /** Returns the source's point for a point of the reduced model, which may be fractional. */
  double[] restore(double[] values);

  /**
   * Writes factor·x[sourceCol] as an affine function of the reduced columns, in agreement with
   * {@link #restore}. Returns false if it is none; the terms written so far are then discarded.
   */
  boolean express(int sourceCol, double factor, Terms terms);

  /**
   * Returns the reduced model's point for a point of the source. For the {@link
   * PresolveContext#knownSolution} the image must be feasible and no worse, so a presolver that
   * discards equally good solutions overrides this.
   */
  default double[] project(double[] sourceValues) {
    double[] values = new double[model().columnCount()];
    for (int col = 0; col < values.length; col++) {
      values[col] = sourceValues[sourceColumn(col)];
    }
    return values;
  }

  /** Valid rows that the reduced model does not need, such as implications and cliques. */
  default List<Row> impliedRows() {
    return List.of();
  }

  /** Receives an affine function. A column may come more than once. */
  interface Terms {
    void add(int col, double coefficient);

    void addConstant(double constant);
  }
}
