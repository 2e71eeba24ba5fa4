package org.gridbound.solver.internal.registry;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.internal.branching.BestBound;
import org.gridbound.solver.internal.branching.DepthFirst;
import org.gridbound.solver.internal.branching.ReliabilityBranching;
import org.gridbound.solver.internal.cuts.Separators;
import org.gridbound.solver.internal.heuristics.Diving;
import org.gridbound.solver.internal.heuristics.DivingRule;
import org.gridbound.solver.internal.heuristics.FeasibilityPump;
import org.gridbound.solver.internal.heuristics.FixAndPropagate;
import org.gridbound.solver.internal.heuristics.NeighbourhoodSearch;
import org.gridbound.solver.internal.heuristics.Rounding;
import org.gridbound.solver.internal.presolve.MipPresolver;
import org.gridbound.solver.internal.propagators.ReducedCostFixing;
import org.gridbound.solver.plugin.Plugin;

/** The built-in plug-ins. They use the same interfaces as anyone's. */
public final class BuiltIns {
  private BuiltIns() {}

  /** Fresh instances, in the order in which those of a kind are called. */
  public static List<Plugin> create() {
    List<Plugin> plugins = new ArrayList<>();
    plugins.add(new MipPresolver());
    plugins.add(new ReducedCostFixing());
    plugins.addAll(Separators.builtIn());
    plugins.add(new Rounding());
    plugins.add(new FixAndPropagate());
    for (DivingRule rule : DivingRule.values()) {
      plugins.add(new Diving(rule));
    }
    plugins.add(NeighbourhoodSearch.rens());
    plugins.add(new FeasibilityPump());
    plugins.add(NeighbourhoodSearch.rins());
    plugins.add(new ReliabilityBranching());
    plugins.add(new DepthFirst());
    plugins.add(new BestBound());
    for (Feature feature : Feature.values()) {
      plugins.add(new Feature.Switch(feature));
    }
    return plugins;
  }
}
