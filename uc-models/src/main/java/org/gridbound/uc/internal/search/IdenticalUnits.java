package org.gridbound.uc.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridbound.solver.plugin.BoundProvider;
import org.gridbound.solver.plugin.StartContext;
import org.gridbound.uc.formulation.CostCurve;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.StorageUnit;
import org.gridbound.uc.internal.problem.ThermalUnit;

/**
 * Orders units that can swap their whole schedules by the number of slots they are on. That keeps
 * one of each set of equal solutions, though perhaps not the one that a guard was given, so it
 * stands aside under a guard.
 */
final class IdenticalUnits extends UcPlugin implements BoundProvider {
  IdenticalUnits(SharedSearch search) {
    super(search, "uc-identical-units", Map.of());
  }

  /** On the public cases the rows slow the search more than the smaller tree speeds it. */
  @Override
  public boolean enabledByDefault() {
    return false;
  }

  @Override
  public void provide(StartContext context) {
    Problem problem = search.problem;
    if (problem.options().knownOptimum().isPresent() || !applies(context)) {
      return;
    }
    Set<Integer> ofStores = new HashSet<>();
    for (StorageUnit store : problem.stores()) {
      ofStores.add(store.data().unit());
    }
    Map<List<Object>, Integer> lastOfKind = new HashMap<>();
    for (int g = 0; g < problem.units().size(); g++) {
      Integer twin = ofStores.contains(g) ? null : lastOfKind.put(kind(problem.units().get(g)), g);
      if (twin != null) {
        RowSum lead = new RowSum();
        for (int k = 0; k < problem.slots(); k++) {
          lead.add(1, search.whole.on(twin, k));
          lead.add(-1, search.whole.on(g, k));
        }
        context.addCut(lead.atLeast(0));
      }
    }
  }

  /** Everything about a unit that the model reads. */
  private List<Object> kind(ThermalUnit unit) {
    List<Object> kind = new ArrayList<>();
    kind.addAll(List.of(unit.bus(), unit.pmin(), unit.range(), unit.ramps(), unit.capacity()));
    kind.addAll(List.of(unit.minUp(), unit.minDown(), unit.obligations(), unit.stopCost()));
    kind.addAll(List.of(unit.initiallyOn(), unit.rampsFromInitialOutput(), unit.initialAbove()));
    CostCurve curve = unit.curve();
    kind.addAll(List.of(unit.spinningPrice(), unit.standbyPrice(), curve.square(), curve.cost(0)));
    for (int piece = 0; piece < curve.pieces(); piece++) {
      kind.add(List.of(curve.point(piece), curve.slope(piece)));
    }
    for (int k = 0; k < search.problem.slots(); k++) {
      kind.add(unit.startCost(unit.tierAfter(k)));
      kind.add(unit.startCost(unit.coldestTier(k)));
    }
    return kind;
  }
}
