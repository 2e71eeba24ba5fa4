package org.gridbound.uc.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridbound.uc.data.Renewable;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.problem.Plan;

/** Renewables at one bus that share a column in each slot. They are curtailed by the same share. */
final class RenewablePool {
  final int bus;
  final Linear[] output;
  final double[] least;
  final double[] most;
  private final List<Renewable> renewables;
  private final List<Integer> members;

  private RenewablePool(Draft draft, List<Integer> members) {
    this.members = members;
    renewables = draft.problem.grid().renewables();
    Renewable first = renewables.get(members.get(0));
    bus = first.bus();
    output = new Linear[draft.problem.slots()];
    least = new double[output.length];
    most = new double[output.length];
    for (int k = 0; k < output.length; k++) {
      for (int r : members) {
        least[k] += renewables.get(r).pmin(k);
        most[k] += renewables.get(r).pmax(k);
      }
      output[k] = draft.continuous("pgr", first.idx(), k, -Draft.INFINITY, Draft.INFINITY);
      draft.row("pgrlb", first.idx(), k).plus(output[k]).atLeast(least[k]);
      draft.row("pgrub", first.idx(), k).plus(output[k]).atMost(most[k]);
    }
  }

  /** A pool for each bus with renewables, or for each renewable where names matter. */
  static List<RenewablePool> write(Draft draft) {
    List<Renewable> renewables = draft.problem.grid().renewables();
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int r = 0; r < renewables.size(); r++) {
      int key = draft.form.isCompact() ? renewables.get(r).bus() : r;
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(r);
    }
    List<RenewablePool> pools = new ArrayList<>();
    for (List<Integer> members : groups.values()) {
      pools.add(new RenewablePool(draft, members));
    }
    return pools;
  }

  void read(double[] point, Plan plan) {
    for (int k = 0; k < output.length; k++) {
      double share =
          most[k] > least[k] ? (output[k].at(point) - least[k]) / (most[k] - least[k]) : 0;
      for (int r : members) {
        Renewable source = renewables.get(r);
        plan.renewable[r][k] = source.pmin(k) + share * (source.pmax(k) - source.pmin(k));
      }
    }
  }

  void lift(Plan plan, double[] point) {
    for (int k = 0; k < output.length; k++) {
      double sum = 0;
      for (int r : members) {
        sum += plan.renewable[r][k];
      }
      Draft.assign(point, output[k], sum);
    }
  }
}
