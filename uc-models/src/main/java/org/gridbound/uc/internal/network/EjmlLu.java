package org.gridbound.uc.internal.network;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** EJML's sparse LU. EJML has no fill-reducing order, so the matrix is permuted first. */
public final class EjmlLu implements SparseLu {
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.lu(FillReducing.NONE);
  private final DMatrixRMaj permutedRhs = new DMatrixRMaj(0, 1);
  private final DMatrixRMaj solution = new DMatrixRMaj(0, 1);
  private int[] position = {};

  @Override
  public boolean factor(int size, int[] columnStart, int[] rowIndex, double[] values) {
    int[] order = MinimumDegree.order(size, columnStart, rowIndex);
    position = new int[size];
    for (int i = 0; i < size; i++) {
      position[order[i]] = i;
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, columnStart[size]);
    for (int col = 0; col < size; col++) {
      for (int entry = columnStart[order[col]]; entry < columnStart[order[col] + 1]; entry++) {
        matrix.nz_rows[matrix.nz_length] = position[rowIndex[entry]];
        matrix.nz_values[matrix.nz_length++] = values[entry];
      }
      matrix.col_idx[col + 1] = matrix.nz_length;
    }
    matrix.indicesSorted = false;
    permutedRhs.reshape(size, 1);
    solution.reshape(size, 1);
    return solver.setA(matrix);
  }

  @Override
  public void solve(double[] rhs) {
    for (int i = 0; i < position.length; i++) {
      permutedRhs.data[position[i]] = rhs[i];
    }
    solver.solve(permutedRhs, solution);
    for (int i = 0; i < position.length; i++) {
      rhs[i] = solution.data[position[i]];
    }
  }
}
