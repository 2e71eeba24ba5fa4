package org.gridbound.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;
import org.gridbound.solver.model.PluginStatistics;
import org.gridbound.solver.model.Result;
import org.gridbound.solver.model.SolverOptions;
import org.gridbound.solver.model.Status;
import org.gridbound.solver.mps.MpsReader;
import org.gridbound.testing.PublicData;
import org.junit.jupiter.api.Test;

/** Models with the structure that flow paths and counts look for, solved under the guard. */
class StructuredMipTest {
  private static final SolverOptions EXACT = SolverOptions.defaults().withGap(1e-7);

  @Test
  void flowPathsKeepTheOptimumOfLotSizing() {
    long cuts = 0;
    for (int seed = 0; seed < 60; seed++) {
      SolverOptions options =
          EXACT.withDisabled("cuts").withEnabled("flow-path").withDisabled("heuristics");
      cuts +=
          successes(
              "flow-path",
              lotSizing(6, new SplittableRandom(seed)),
              seed % 2 == 0 ? options : options.withDisabled("presolve"));
    }
    assertThat(cuts).isGreaterThan(200);
  }

  @Test
  void countsKeepTheOptimumOfAFleet() {
    long branchings = 0;
    for (int seed = 0; seed < 12; seed++) {
      SolverOptions options = seed % 3 == 0 ? EXACT : EXACT.withDisabled("cuts");
      branchings +=
          successes("counts", fleet(new SplittableRandom(seed)), options.withThreads(1 + seed % 2));
    }
    assertThat(branchings).isGreaterThan(5);
  }

  @Test
  void aPublicLotSizingModelNeedsAlmostNoTree() {
    Model model = MpsReader.read(PublicData.file("miplib2017/exp-1-500-5-5.mps.gz"));
    Result result = new Solver(EXACT.withNodeLimit(200)).solve(model);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(65887, within(1e-3));
  }

  private static long successes(String plugin, Model model, SolverOptions options) {
    MipEnumeration truth = new MipEnumeration(model);
    if (truth.solution == null) {
      return 0;
    }
    Result result = new Solver(options).withKnownSolution(truth.solution).solve(model);
    assertThat(result.objective()).isCloseTo(truth.objective, within(1e-4));
    return result.statistics().stream()
        .filter(used -> used.name().equals(plugin))
        .mapToLong(PluginStatistics::successes)
        .sum();
  }

  /** Stocks with losses and limits, backlog, and capacities that may bind. */
  private static Model lotSizing(int periods, SplittableRandom random) {
    ModelBuilder builder = Model.builder();
    for (int t = 0; t < periods; t++) {
      builder.addBinary(random.nextInt(20, 200));
    }
    int stock = builder.addContinuous(0, random.nextInt(5), 0);
    int backlog = builder.addContinuous(0, 0, 0);
    double kept = random.nextBoolean() ? 1 : 0.9;
    for (int t = 0; t < periods; t++) {
      int made = builder.addContinuous(0, 200, random.nextInt(3));
      int nextStock =
          builder.addContinuous(random.nextInt(2), random.nextInt(10, 90), random.nextInt(1, 4));
      int nextBacklog = builder.addContinuous(0, t == periods - 1 ? 0 : 100, random.nextInt(2, 8));
      builder.term(made, 1).term(t, -random.nextInt(25, 150)).atMost(0);
      builder
          .term(made, 1)
          .term(stock, kept)
          .term(nextStock, -1)
          .term(backlog, -1)
          .term(nextBacklog, 1)
          .equalTo(random.nextInt(-3, 30));
      stock = nextStock;
      backlog = nextBacklog;
    }
    return builder.build();
  }

  /** Eight units of two sizes meet one demand. */
  private static Model fleet(SplittableRandom random) {
    ModelBuilder builder = Model.builder();
    for (int unit = 0; unit < 8; unit++) {
      builder.addBinary((unit % 2 == 0 ? 100 : 60) + random.nextInt(5));
    }
    for (int unit = 0; unit < 8; unit++) {
      int above = builder.addContinuous(0, 5, random.nextDouble(1, 2));
      builder.term(above, 1).term(unit, -5).atMost(0);
    }
    for (int unit = 0; unit < 8; unit++) {
      builder.term(unit, unit % 2 == 0 ? 12 : 5).term(8 + unit, 1);
    }
    builder.equalTo(random.nextDouble(20, 90));
    return builder.build();
  }

  @Test
  void twoThreadsRepeatTheirSearch() {
    Model model = lotSizing(60, new SplittableRandom(1));
    Solver solver = new Solver(EXACT.withThreads(2).withParameter("cut-loop.dive-work", 0));
    Result first = solver.solve(model);
    assertThat(first.objective())
        .isCloseTo(new Solver(EXACT).solve(model).objective(), within(1e-3));
    for (int run = 0; run < 5; run++) {
      Result again = solver.solve(model);
      assertThat(again.iterations()).isEqualTo(first.iterations());
      assertThat(again.values()).isEqualTo(first.values());
    }
  }

  @Test
  void aSecondThreadFindsTheSameCutsAtTheRoot() {
    Model model = lotSizing(60, new SplittableRandom(2));
    Result alone = new Solver(EXACT.withNodeLimit(1)).solve(model);
    Result helped = new Solver(EXACT.withNodeLimit(1).withThreads(2)).solve(model);

    assertThat(helped.statistics())
        .anyMatch(plugin -> plugin.name().equals("mir") && plugin.successes() > 0);
    assertThat(helped.iterations()).isEqualTo(alone.iterations());
    assertThat(helped.bound()).isEqualTo(alone.bound());
  }
}
