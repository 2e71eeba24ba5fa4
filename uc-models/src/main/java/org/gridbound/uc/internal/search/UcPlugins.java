package org.gridbound.uc.internal.search;

import java.util.List;
import org.gridbound.solver.plugin.Plugin;
import org.gridbound.uc.internal.model.UcModel;

/** The plug-ins for one solve of a whole model. */
public final class UcPlugins {
  private UcPlugins() {}

  /** In the order in which they run. Each works without the others, if less well. */
  public static List<Plugin> of(UcModel whole) {
    SharedSearch search = new SharedSearch(whole);
    return List.of(
        new RepairedGuess(search),
        new LagrangianBound(search),
        new LagrangianRepair(search),
        new PriorityList(search),
        new RelaxAndFix(search),
        new NeighbourhoodSearch(search, Neighbourhood.DECOMMITMENT),
        new NeighbourhoodSearch(search, Neighbourhood.GROUPS),
        new NeighbourhoodSearch(search, Neighbourhood.WINDOWS),
        new LagrangianFixing(search),
        new LagrangianCrash(search),
        new CapacityRows(search),
        new IdenticalUnits(search),
        new UnitBranching(search));
  }
}
