package org.gridbound.lp;

import org.gridbound.lp.model.LinearProgram;
import org.gridbound.lp.model.LpSettings;
import org.gridbound.lp.model.LpSolution;

/** Solves a linear program once. */
public final class LpSolver {
  private LpSolver() {}

  /** Solves with the default settings. */
  public static LpSolution solve(LinearProgram program) {
    return solve(program, LpSettings.defaults());
  }

  /** Solves within the given tolerances and limits. */
  public static LpSolution solve(LinearProgram program, LpSettings settings) {
    Simplex simplex = Simplex.of(program);
    simplex.setSettings(settings);
    simplex.solve();
    return simplex.solution();
  }
}
