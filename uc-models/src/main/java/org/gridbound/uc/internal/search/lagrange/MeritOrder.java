package org.gridbound.uc.internal.search.lagrange;

import java.util.Arrays;
import org.gridbound.uc.data.Renewable;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.ThermalUnit;

/** The units by their cost per p.u. at full output, and the prices that this order suggests. */
public final class MeritOrder {
  private final Problem problem;
  private final double[] averageCost;
  private final Integer[] order;

  public MeritOrder(Problem problem) {
    this.problem = problem;
    averageCost = new double[problem.units().size()];
    order = new Integer[averageCost.length];
    for (int g = 0; g < order.length; g++) {
      ThermalUnit unit = problem.units().get(g);
      double most = unit.pmin() + unit.range();
      averageCost[g] = most > 0 ? unit.curve().at(unit.range()) / most : 0;
      order[g] = g;
    }
    Arrays.sort(order, (a, b) -> Double.compare(averageCost[a], averageCost[b]));
  }

  /** The unit in this place, counted from the cheapest. */
  public int unit(int place) {
    return order[place];
  }

  /** The demand of a balance that renewables cannot cover. */
  public double netDemand(int group, int slot) {
    double demand = 0;
    for (int bus = 0; bus < problem.grid().buses().size(); bus++) {
      demand += problem.balanceOf(bus) == group ? problem.demand(bus, slot) : 0;
    }
    for (Renewable plant : problem.grid().renewables()) {
      demand -= problem.balanceOf(plant.bus()) == group ? plant.pmax(slot) : 0;
    }
    return demand;
  }

  /** The average cost of the last unit that a balance needs. */
  double price(int group, int slot) {
    double missing = netDemand(group, slot);
    double price = 0;
    for (int place = 0; place < order.length && missing > 0; place++) {
      ThermalUnit unit = problem.units().get(order[place]);
      if (problem.balanceOf(unit.bus()) == group && slot >= unit.obligedSlots(false)) {
        missing -= Math.max(0, unit.pmin() + unit.range());
        price = averageCost[order[place]];
      }
    }
    return price;
  }

  /** The fleet's cost per p.u. at full output, or 1 where power is free. */
  double typicalPrice() {
    double cost = 0;
    for (ThermalUnit unit : problem.units()) {
      cost += Math.abs(unit.curve().at(unit.range()));
    }
    return cost > 0 ? cost / fleetSize() : 1;
  }

  /** The greatest output of the fleet, and at least a small positive number. */
  double fleetSize() {
    double size = 1e-6;
    for (ThermalUnit unit : problem.units()) {
      size += Math.max(0, unit.pmin() + unit.range());
    }
    return size;
  }
}
