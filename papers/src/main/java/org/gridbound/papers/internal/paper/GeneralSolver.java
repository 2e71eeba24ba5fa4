package org.gridbound.papers.internal.paper;

import java.util.List;
import org.gridbound.solver.plugin.Plugin;
import org.gridbound.uc.internal.model.UcModel;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.search.UcPlugins;
import org.gridbound.uc.io.CaseFiles;
import org.gridbound.uc.options.UcOptions;

/**
 * Formulations are compared as a general solver sees them. Gridbound's unit commitment plug-ins
 * work from the case and not from its rows, so they would hide the differences.
 */
public final class GeneralSolver {
  private GeneralSolver() {}

  /** The names to disable. */
  public static List<String> ucPlugins() {
    UcModel any = UcModel.whole(new Problem(CaseFiles.example(), UcOptions.defaults()));
    return UcPlugins.of(any).stream().map(Plugin::name).toList();
  }
}
