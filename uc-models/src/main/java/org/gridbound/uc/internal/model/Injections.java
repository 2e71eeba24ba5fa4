package org.gridbound.uc.internal.model;

import java.util.Arrays;
import java.util.List;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.jspecify.annotations.Nullable;

/**
 * The net injection at each bus in one slot, as a constant and terms. No column occurs twice, and
 * the terms are stored flat because a PTDF row is one pass over them.
 */
final class Injections {
  /** By bus: fixed output minus demand. */
  final double[] constant;

  /** By bus: limits on the net injection in any relaxation. */
  final double[] least;

  final double[] most;
  int size;
  int[] columns = new int[16];
  int[] buses = new int[16];
  double[] coefficients = new double[16];

  Injections(Draft draft, int k, UnitTerms[] units, Shedding shedding, List<RenewablePool> pools) {
    Problem problem = draft.problem;
    constant = new double[problem.network().busCount()];
    least = new double[constant.length];
    most = new double[constant.length];
    for (int bus = 0; bus < constant.length; bus++) {
      constant[bus] = -problem.demand(bus, k) - draft.restriction.extraLoad(bus, k);
      least[bus] = constant[bus];
      most[bus] = constant[bus];
    }
    for (UnitTerms terms : units) {
      ThermalUnit unit = terms.model.unit();
      double pmax = unit.pmin() + unit.range();
      add(unit.bus(), terms.output[k], Math.min(0, unit.pmin()), Math.max(0, pmax));
    }
    for (int d = 0; d < shedding.unserved.length; d++) {
      if (!shedding.unserved[d][k].isZero()) {
        add(
            problem.grid().loads().get(d).bus(),
            shedding.unserved[d][k],
            0,
            problem.sheddable(d, k));
      }
    }
    for (RenewablePool pool : pools) {
      add(pool.bus, pool.output[k], pool.least[k], pool.most[k]);
    }
  }

  private void add(int bus, Linear power, double lower, double upper) {
    constant[bus] += power.constant();
    least[bus] += lower;
    most[bus] += upper;
    for (int i = 0; i < power.size(); i++) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        buses = Arrays.copyOf(buses, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      columns[size] = power.column(i);
      buses[size] = bus;
      coefficients[size++] = power.coefficient(i);
    }
  }

  /** Adds the injection of each bus to the row that the bus is given, if any. */
  void addTo(@Nullable DraftRow[] rowOfBus) {
    for (int bus = 0; bus < constant.length; bus++) {
      DraftRow row = rowOfBus[bus];
      if (row != null) {
        row.addConstant(constant[bus]);
      }
    }
    for (int i = 0; i < size; i++) {
      DraftRow row = rowOfBus[buses[i]];
      if (row != null) {
        row.term(columns[i], coefficients[i]);
      }
    }
  }

  /** The net injection at each bus at a point. */
  double[] at(double[] point) {
    double[] net = constant.clone();
    for (int i = 0; i < size; i++) {
      net[buses[i]] += coefficients[i] * point[columns[i]];
    }
    return net;
  }
}
