package org.gridbound.solver.internal.cuts;

import java.util.List;
import org.gridbound.solver.plugin.Separator;

/** The built-in separators. */
public final class Separators {
  private Separators() {}

  /** Fresh instances for one search, which may have several threads: they remember its model. */
  public static List<Separator> builtIn(boolean hasSecondThread) {
    CutGeneration.Shared generation = new CutGeneration.Shared();
    return List.of(
        new ImpliedBoundSeparator(),
        new CliqueSeparator(),
        new CoverSeparator(generation, false),
        new CoverSeparator(generation, true),
        new PathSeparator(hasSecondThread ? new CutGeneration.Shared() : generation),
        new FlowPathSeparator(generation),
        new GomorySeparator(generation));
  }

  /**
   * Whether a second thread may call this one while the first calls the rest. It takes about as
   * long as they do, only reads the LP, and draws no random number.
   */
  public static boolean runsBeside(Separator separator) {
    return separator instanceof PathSeparator;
  }
}
