package org.gridbound.uc.internal.dispatch;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gridbound.uc.formulation.UnitSchedule;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.StorageUnit;
import org.gridbound.uc.internal.problem.ThermalUnit;

/** The cost of a plan with whole states, by the formula and not by any model's objective. */
public final class Costs {
  private Costs() {}

  /** The whole cost in $. */
  public static double total(Plan plan) {
    double total = 0;
    for (double part : byComponent(plan).values()) {
      total += part;
    }
    return total;
  }

  /** The cost of each component that the problem has. */
  public static Map<String, Double> byComponent(Plan plan) {
    Problem problem = plan.problem();
    double production = 0;
    double starts = 0;
    double stops = 0;
    double spinning = 0;
    double standby = 0;
    for (int g = 0; g < plan.on.length; g++) {
      ThermalUnit unit = problem.units().get(g);
      UnitSchedule schedule = plan.unit(g);
      for (int k = 0; k < problem.slots(); k++) {
        if (plan.isOn(g, k)) {
          production += unit.curve().at(schedule.above(k));
          spinning += unit.spinningPrice() * (unit.capacity() - plan.output[g][k]);
          starts += schedule.start(k) > 0 ? unit.startCost(schedule.tier(k)) : 0;
        } else {
          standby += unit.standbyPrice() * unit.capacity();
          stops += unit.stopCost() * schedule.stop(k);
        }
      }
    }
    Map<String, Double> costs = new LinkedHashMap<>();
    costs.put("production", production);
    costs.put("start-up", starts);
    costs.put("shut-down", stops);
    if (problem.grid().hasRegionalReserves()) {
      costs.put("spinning reserve", spinning);
      costs.put("non-spinning reserve", standby);
    }
    if (problem.grid().hasShedding()) {
      costs.put("unserved load", shedding(plan));
    }
    if (!problem.stores().isEmpty()) {
      costs.put("storage", storage(plan));
    }
    return costs;
  }

  private static double shedding(Plan plan) {
    double cost = 0;
    for (int d = 0; d < plan.unserved.length; d++) {
      for (double unserved : plan.unserved[d]) {
        cost += plan.problem().sheddingPrice(d) * unserved;
      }
    }
    return cost;
  }

  private static double storage(Plan plan) {
    double cost = 0;
    for (int s = 0; s < plan.charge.length; s++) {
      StorageUnit store = plan.problem().stores().get(s);
      for (int k = 0; k < plan.charge[s].length; k++) {
        cost += store.chargeCost() * plan.charge[s][k];
        cost += store.dischargeCost() * plan.discharge[s][k];
      }
    }
    return cost;
  }
}
