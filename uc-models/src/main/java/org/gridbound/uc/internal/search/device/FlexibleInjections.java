package org.gridbound.uc.internal.search.device;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.uc.data.Renewable;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.search.bundle.Subproblem;

/** One slot's renewables and sheddable loads. Each goes to whichever limit the price favours. */
public final class FlexibleInjections implements Subproblem {
  private static final int NO_LOAD = -1;

  private record Injection(int load, int bus, double least, double most, double price) {}

  private final List<Injection> injections = new ArrayList<>();

  public FlexibleInjections(Problem problem, int slot) {
    for (Renewable plant : problem.grid().renewables()) {
      injections.add(new Injection(NO_LOAD, plant.bus(), plant.pmin(slot), plant.pmax(slot), 0));
    }
    for (int load = 0; load < problem.grid().loads().size(); load++) {
      double most = problem.sheddable(load, slot);
      if (most > 0) {
        int bus = problem.grid().loads().get(load).bus();
        injections.add(new Injection(load, bus, 0, most, problem.sheddingPrice(load)));
      }
    }
  }

  /** The loads whose price has reached this share of their cost of shedding. */
  public List<Integer> loadsNearShedding(double[] prices, double share) {
    List<Integer> loads = new ArrayList<>();
    for (int entry = 0; entry < prices.length; entry++) {
      Injection injection = injections.get(entry);
      if (injection.load() != NO_LOAD && prices[entry] >= share * injection.price()) {
        loads.add(injection.load());
      }
    }
    return loads;
  }

  public int bus(int entry) {
    return injections.get(entry).bus();
  }

  @Override
  public int size() {
    return injections.size();
  }

  @Override
  public double respond(double[] prices, double[] z) {
    double cost = 0;
    for (int entry = 0; entry < z.length; entry++) {
      Injection injection = injections.get(entry);
      z[entry] = prices[entry] > injection.price() ? injection.most() : injection.least();
      cost += z[entry] * injection.price();
    }
    return cost;
  }
}
