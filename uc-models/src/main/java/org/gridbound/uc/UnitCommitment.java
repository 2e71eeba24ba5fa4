package org.gridbound.uc;

import org.gridbound.solver.model.Model;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.internal.model.UcModel;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.options.UcOptions;
import org.gridbound.uc.result.Schedule;

/**
 * Solves a unit commitment case.
 *
 * <pre>{@code
 * Case grid = CaseFiles.read(Path.of("ieee39_uced_esd1.xlsx"));
 * Schedule schedule = UnitCommitment.solve(grid, UcOptions.defaults().withGap(1e-6));
 * double dollarsPerMwh = schedule.price("16", 0);
 * }</pre>
 */
public final class UnitCommitment {
  private UnitCommitment() {}

  /** Solves a case with the default options. */
  public static Schedule solve(Case grid) {
    return solve(grid, UcOptions.defaults());
  }

  /**
   * Solves a case. A solution comes with the prices of its dispatch, and an infeasible case with a
   * small set of rules that conflict.
   *
   * @throws IllegalArgumentException if the options do not fit the case or the solver, or the
   *     network's flows are not determined
   */
  public static Schedule solve(Case grid, UcOptions options) {
    return new Run(grid, options).solve();
  }

  /**
   * The model that {@link #solve} gives to the solver. It is as small as the options allow, and may
   * have lazy rows and a {@link Model#generators generator} for the limits of lines.
   */
  public static Model model(Case grid, UcOptions options) {
    return UcModel.whole(new Problem(grid, options)).model();
  }

  /**
   * The whole model, for reading or for another solver: no row is lazy or generated, and pg, prs,
   * plf and the like are columns, named as in {@code pg[G1,T3]}.
   */
  public static Model export(Case grid, UcOptions options) {
    return UcModel.named(new Problem(grid, options)).model();
  }
}
