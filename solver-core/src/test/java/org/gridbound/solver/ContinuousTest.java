package org.gridbound.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;
import org.gridbound.solver.model.Result;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.model.SolverOptions;
import org.gridbound.solver.model.Status;
import org.junit.jupiter.api.Test;

/** Continuous answers are proved by their own certificates. */
class ContinuousTest {
  @Test
  void economicDispatchMeetsItsEqualMarginalCost() {
    ModelBuilder builder = Model.builder();
    double[] squares = {1100, 850, 0.01};
    for (double square : squares) {
      int col = builder.addContinuous(0, square < 1 ? 0.5 : 3, 500);
      builder.setSquare(col, square).term(col, 1);
    }
    int balance = builder.equalTo(3.15);
    Result result = new Solver().solve(builder.build());
    double margin = 2 * 2.65 / (1 / 1100.0 + 1 / 850.0);
    assertThat(result.dual(balance)).isCloseTo(500 + margin, within(1e-4));
    assertThat(result.value(0)).isCloseTo(margin / 2200, within(1e-7));
    assertThat(result.gap()).isLessThan(1e-10);
  }

  @Test
  void aFreeSquareFarFromZeroIsNotTakenForUnbounded() {
    ModelBuilder builder = Model.builder();
    int x = builder.addContinuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, -2e5);
    builder.setSquare(x, 1);
    assertThat(new Solver().solve(builder.build()).value(x)).isCloseTo(1e5, within(1e-2));
    builder.addBinary(1);
    Result mixed = new Solver(SolverOptions.defaults().withGap(1e-7)).solve(builder.build());
    assertThat(mixed.status()).isEqualTo(Status.OPTIMAL);
    assertThat(mixed.objective()).isCloseTo(-1e10, within(1e3));
  }

  @Test
  void randomRelaxationsComeWithACertificate() {
    Set<Status> seen = new HashSet<>();
    for (int seed = 0; seed < 150; seed++) {
      Model model = RandomMips.withGenerator(RandomMips.model(new SplittableRandom(seed), true));
      Result result = new Solver(SolverOptions.defaults().withRelax(true)).solve(model);
      List<Row> rows = new ArrayList<>();
      for (int row = 0; row < model.rowCount(); row++) {
        rows.add(model.row(row));
      }
      rows.addAll(result.generatedRows());
      seen.add(result.status());
      if (result.status() == Status.INFEASIBLE) {
        checkRay(model, rows, result.farkasRay());
      } else {
        assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        checkOptimality(model, rows, result);
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
  }

  private static void checkOptimality(Model model, List<Row> rows, Result result) {
    double sense = model.isMaximize() ? -1 : 1;
    double[] values = result.values();
    double[] priced = combine(model, rows, result.duals());
    for (int col = 0; col < values.length; col++) {
      double reduced = model.cost(col) + 2 * model.square(col) * values[col] - priced[col];
      assertThat(result.reducedCosts()[col]).isCloseTo(reduced, within(1e-6));
      checkSign(sense * reduced, values[col], model.lower(col), model.upper(col));
    }
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      checkSign(sense * result.dual(k), row.activity(values), row.lower(), row.upper());
    }
  }

  private static void checkSign(double dual, double value, double lower, double upper) {
    if (Math.abs(dual) > 1e-5) {
      assertThat(value).isCloseTo(dual > 0 ? lower : upper, within(1e-6));
    }
  }

  private static void checkRay(Model model, List<Row> rows, double[] ray) {
    double excess = 0;
    for (int k = 0; k < ray.length; k++) {
      excess += ray[k] == 0 ? 0 : ray[k] * (ray[k] > 0 ? rows.get(k).lower() : rows.get(k).upper());
    }
    double[] sum = combine(model, rows, ray);
    for (int col = 0; col < sum.length; col++) {
      if (Math.abs(sum[col]) > 1e-9) {
        excess -= sum[col] * (sum[col] > 0 ? model.upper(col) : model.lower(col));
      }
    }
    assertThat(excess).isPositive();
  }

  private static double[] combine(Model model, List<Row> rows, double[] weights) {
    double[] sum = new double[model.columnCount()];
    for (int k = 0; k < weights.length; k++) {
      for (int entry = 0; entry < rows.get(k).size(); entry++) {
        sum[rows.get(k).column(entry)] += weights[k] * rows.get(k).coefficient(entry);
      }
    }
    return sum;
  }
}
