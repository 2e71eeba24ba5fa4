package org.gridbound.solver.internal.cuts;

import java.util.List;
import org.gridbound.solver.plugin.Separator;

/** The built-in separators. */
public final class Separators {
  private Separators() {}

  /** Fresh instances for one search: they remember its model. */
  public static List<Separator> builtIn() {
    Workbench.Shared bench = new Workbench.Shared();
    return List.of(
        new ImpliedBoundSeparator(),
        new CliqueSeparator(),
        new CoverSeparator(bench, false),
        new CoverSeparator(bench, true),
        new PathSeparator(bench),
        new GomorySeparator(bench));
  }
}
