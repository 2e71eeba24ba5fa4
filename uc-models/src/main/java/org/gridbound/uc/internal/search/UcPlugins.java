package org.gridbound.uc.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.plugin.Plugin;
import org.gridbound.uc.internal.model.UcModel;
import org.gridbound.uc.internal.problem.Problem;

/** The plug-ins for one solve of a whole model. */
public final class UcPlugins {
  /** On a large grid, the bound and its repair may take this many seconds to yield a schedule. */
  private static final double SHORT_LIMIT = 15;

  private UcPlugins() {}

  /** In the order in which they run. Each works without the others, if less well. */
  public static List<Plugin> of(UcModel whole) {
    SharedSearch search = new SharedSearch(whole);
    List<Plugin> plugins = new ArrayList<>();
    plugins.add(new RepairedGuess(search));
    plugins.add(new LagrangianBound(search));
    plugins.add(new LagrangianRepair(search));
    plugins.add(isHurried(whole.problem()) ? 1 : plugins.size(), new PriorityList(search));
    plugins.addAll(
        List.of(
            new RelaxAndFix(search),
            new NeighbourhoodSearch(search, Neighbourhood.DECOMMITMENT),
            new NeighbourhoodSearch(search, Neighbourhood.GROUPS),
            new NeighbourhoodSearch(search, Neighbourhood.WINDOWS),
            new LagrangianFixing(search),
            new LagrangianCrash(search),
            new CapacityRows(search),
            new IdenticalUnits(search),
            new UnitBranching(search)));
    return plugins;
  }

  private static boolean isHurried(Problem problem) {
    return !problem.grid().lines().isEmpty()
        && problem.options().solver().timeLimit() < SHORT_LIMIT;
  }
}
