package org.gridbound.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;
import org.gridbound.solver.model.Result;
import org.gridbound.solver.model.SolverOptions;
import org.gridbound.solver.model.Status;
import org.gridbound.solver.plugin.Family;
import org.junit.jupiter.api.Test;

/** A time limit or Ctrl-C can fall between any two steps of the search. */
class StoppedSearchTest {
  private static final int ITEMS = 9;

  private static final SolverOptions PLAIN =
      SolverOptions.defaults()
          .withThreads(1)
          .withGap(0)
          .withDisabled(Family.HEURISTICS.label())
          .withDisabled(Family.PRESOLVE.label())
          .withDisabled(Family.BRANCHING.label())
          .withDisabled("cut-loop");

  @Test
  void theBoundHoldsWheneverTheSearchIsStopped() {
    for (int seed = 0; seed < 12; seed++) {
      Model model = knapsacks(new Random(seed));
      double optimum = new Solver(PLAIN).solve(model).objective();
      Result result;
      int polls = 0;
      do {
        AtomicInteger left = new AtomicInteger(polls++);
        result = new Solver(PLAIN.withStopSignal(() -> left.decrementAndGet() < 0)).solve(model);
        assertThat(result.bound())
            .as("seed %d, stopped at poll %d as %s", seed, polls, result.status())
            .isLessThanOrEqualTo(optimum + 1e-6);
      } while (result.status() != Status.OPTIMAL);
    }
  }

  private static Model knapsacks(Random random) {
    ModelBuilder builder = Model.builder();
    for (int item = 0; item < ITEMS; item++) {
      builder.addBinary(-10 - 20 * random.nextDouble());
    }
    for (int row = 0; row < 2; row++) {
      for (int item = 0; item < ITEMS; item++) {
        builder.term(item, 10 + random.nextInt(20));
      }
      builder.atMost(9 * ITEMS);
    }
    return builder.build();
  }
}
