package org.gridbound.lp.internal.simplex;

import java.util.Arrays;
import org.gridbound.lp.internal.program.Tolerances;
import org.gridbound.lp.internal.sparse.PackedVector;
import org.gridbound.lp.internal.sparse.SparseLists;
import org.gridbound.lp.internal.vertex.PrimalValues;
import org.gridbound.lp.internal.vertex.Vertex;

/**
 * A proof of infeasibility: multipliers y for which yᵀ(r − A x), zero at every solution, is
 * positive for all x and r within their bounds. It is checked on the matrix itself, so it holds
 * however inaccurate the factors were that suggested it.
 */
final class FarkasProof {
  private final Vertex vertex;
  private final PackedVector multipliers;
  private final double[] coefficient;
  private double margin;
  private double size;

  FarkasProof(Vertex vertex) {
    this.vertex = vertex;
    multipliers = new PackedVector(vertex.rowCapacity());
    coefficient = new double[vertex.header().columns()];
  }

  /** Takes a signed row of B⁻¹ as multipliers, and returns the least value of yᵀ(r − A x). */
  double evaluate(PackedVector inverseRow, int sign) {
    SparseLists rows = vertex.matrix().rows();
    multipliers.clear();
    margin = 0;
    size = 0;
    for (int k = 0; k < inverseRow.count(); k++) {
      int row = inverseRow.index(k);
      double multiplier = sign * inverseRow.value(k);
      // A row that has no bound on the side needed is left out.
      if (addTerm(coefficient.length + row, multiplier)) {
        multipliers.add(row, multiplier);
        vertex.work().add(3L * rows.subtractFrom(coefficient, row, multiplier));
      }
    }
    for (int k = 0; k < multipliers.count(); k++) {
      addColumnsOf(multipliers.index(k));
    }
    return margin;
  }

  private void addColumnsOf(int row) {
    SparseLists rows = vertex.matrix().rows();
    for (int k = rows.start(row), end = rows.end(row); k < end; k++) {
      int col = rows.index(k);
      double value = coefficient[col];
      coefficient[col] = 0;
      if (value != 0 && !addTerm(col, value)) {
        // A coefficient too small to pivot on counts as zero, but not at the present value.
        boolean noise = Math.abs(value) <= Tolerances.FRESH_PIVOT;
        margin +=
            noise ? Math.min(0, value * vertex.primal().value(col)) : Double.NEGATIVE_INFINITY;
      }
    }
  }

  private boolean addTerm(int variable, double factor) {
    PrimalValues primal = vertex.primal();
    double bound = factor > 0 ? primal.lower(variable) : primal.upper(variable);
    if (Double.isInfinite(bound)) {
      return false;
    }
    margin += factor * bound;
    size += Math.abs(factor * bound);
    return true;
  }

  /** The error that rounding may have left in the last evaluation. */
  double roundingError() {
    return Tolerances.ROUNDING * size;
  }

  /** The proof for bounds that cross, which needs no rows. */
  void clear() {
    multipliers.clear();
  }

  /** Writes the multipliers in the user's units. */
  void write(double[] into) {
    Arrays.fill(into, 0, vertex.program().rows(), 0);
    for (int k = 0; k < multipliers.count(); k++) {
      int row = multipliers.index(k);
      into[row] = multipliers.value(k) / vertex.program().unit(coefficient.length + row);
    }
  }
}
