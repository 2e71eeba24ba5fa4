package org.gridbound.benchmarks.internal.peer;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.gridbound.solver.model.Model;

/** What the C interfaces of CLP and CBC share. Neither is told the objective's offset. */
interface CoinApi extends Library {
  Pointer newModel();

  void deleteModel(Pointer solver);

  void setLogLevel(Pointer solver, int level);

  void loadProblem(
      Pointer solver,
      int columns,
      int rows,
      int[] start,
      int[] index,
      double[] value,
      double[] lower,
      double[] upper,
      double[] cost,
      double[] rowLower,
      double[] rowUpper);

  int isProvenOptimal(Pointer solver);

  int getIterationCount(Pointer solver);

  /** A silent solver that holds the model's continuous relaxation. */
  static Pointer load(CoinApi api, Model model) {
    ModelArrays a = ModelArrays.of(model, Double.MAX_VALUE);
    Pointer solver = api.newModel();
    api.setLogLevel(solver, 0);
    api.loadProblem(
        solver,
        model.columnCount(),
        model.rowCount(),
        a.start(),
        a.row(),
        a.value(),
        a.lower(),
        a.upper(),
        a.cost(),
        a.rowLower(),
        a.rowUpper());
    return solver;
  }
}
