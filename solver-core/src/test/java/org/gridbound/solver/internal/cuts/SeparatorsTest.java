package org.gridbound.solver.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.gridbound.solver.Solver;
import org.gridbound.solver.internal.presolve.SmallMips;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;
import org.gridbound.solver.model.Result;
import org.gridbound.solver.model.SolverOptions;
import org.junit.jupiter.api.Test;

class SeparatorsTest {
  private static final SolverOptions CUTS_ONLY =
      SolverOptions.defaults().withGap(0).withDisabled("heuristics").withDisabled("presolve");

  private final ModelBuilder builder = Model.builder();

  @Test
  void noCutExcludesTheOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      Model model = SmallMips.random(new Random(seed));
      double[] optimum = SmallMips.optimum(model);
      if (optimum != null) {
        Result result = new Solver(CUTS_ONLY).withKnownSolution(optimum).solve(model);
        assertThat(result.objective())
            .as("seed %d", seed)
            .isCloseTo(model.objective(optimum), within(1e-4));
      }
    }
  }

  @Test
  void aDemandRowBecomesAKnapsack() {
    int[] power = new int[3];
    for (int unit = 0; unit < power.length; unit++) {
      power[unit] = builder.addContinuous(0, 10, 0);
      builder.term(power[unit], 1).term(builder.addBinary(1.1 + unit), -10).atMost(0);
    }
    builder.term(power[0], 1).term(power[1], 1).term(power[2], 1).equalTo(13);
    assertThat(rootBound("implied-bound")).isLessThan(2);
    for (String name : new String[] {"mir", "gomory", "flow-cover", "cover"}) {
      assertThat(rootBound(name)).as(name).isCloseTo(3.2, within(1e-6));
    }
  }

  @Test
  void pairwiseConflictsBecomeAClique() {
    for (int col = 0; col < 5; col++) {
      builder.addBinary(-1 - col * Math.PI / 100);
      for (int other = 0; other < col; other++) {
        builder.term(col, 1).term(other, 1).atMost(1);
      }
    }
    assertThat(rootBound("cover")).isLessThan(-2.5);
    assertThat(rootBound("clique")).isCloseTo(-1 - 4 * Math.PI / 100, within(1e-6));
  }

  private double rootBound(String separator) {
    SolverOptions options =
        CUTS_ONLY.withDisabled("cuts").withEnabled(separator).withDisabled("branching");
    return new Solver(options.withNodeLimit(1)).solve(builder.build()).rootBound();
  }
}
