package org.gridbound.uc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridbound.solver.model.Model;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.formulation.Formulation;
import org.gridbound.uc.formulation.Slot;
import org.gridbound.uc.options.BigM;
import org.gridbound.uc.options.Formulations;
import org.gridbound.uc.options.LineRows;
import org.gridbound.uc.options.ModelKind;
import org.gridbound.uc.options.Routine;
import org.gridbound.uc.options.UcOptions;
import org.gridbound.uc.result.Schedule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded random cases: against enumeration, and every form of the model against the default. */
class RandomCasesTest {
  @Test
  void bothNetworkFormsAgreeWithEnumeration() {
    assertThat(IntStream.range(0, 45).filter(RandomCasesTest::agreesWithEnumeration).count())
        .as("feasible cases")
        .isBetween(25L, 44L);
  }

  @Test
  void everyFormHasOneOptimum() {
    IntStream.range(0, 25).forEach(RandomCasesTest::formsAgree);
  }

  @Test
  void theRelaxationNeverFallsWithASmallerBigM() {
    assertThat(IntStream.range(0, 60).filter(RandomCasesTest::bigMIsOrdered).count())
        .as("cases in which it rises")
        .isPositive();
  }

  @Test
  void theLiteralModelPassesItsOwnCheck() {
    IntStream.range(0, 25).forEach(RandomCasesTest::literalIsChecked);
  }

  @Test
  @Tag("slow")
  void manyMoreCases() {
    for (int seed = 100; seed < 1100; seed++) {
      agreesWithEnumeration(seed);
      formsAgree(seed);
      bigMIsOrdered(seed);
      literalIsChecked(seed);
    }
  }

  /** Returns whether the case is feasible. */
  static boolean agreesWithEnumeration(int seed) {
    Case grid =
        switch (seed % 3) {
          case 0 -> RandomCases.of(seed, 1, 6, false);
          case 1 -> RandomCases.of(seed, 2, 3, false);
          default -> RandomCases.of(seed, 1, 3, true);
        };
    UcOptions options = RandomCases.options(seed);
    double expected = Enumeration.optimum(grid, options.interval());
    for (Routine routine : List.of(Routine.UCES, Routine.UC2ES)) {
      UcOptions chosen = options.withRoutine(routine);
      Outcomes.assertSame(
          Outcomes.optimum(grid, chosen), expected, Outcomes.describe(grid, chosen));
    }
    return Double.isFinite(expected);
  }

  /** The six formulations and two mixes, each in a random routine's twin, big-M and line rows. */
  static void formsAgree(int seed) {
    Case grid = RandomCases.of(seed, 2, 7, seed % 4 == 0);
    Random random = new Random(seed);
    Routine routine = Routine.values()[seed % Routine.values().length];
    UcOptions options = RandomCases.options(seed).withRoutine(routine);
    double expected = Outcomes.optimum(grid, options);
    List<Formulation> formulations = new ArrayList<>(Formulations.all());
    formulations.add(mix(random));
    formulations.add(mix(random));
    for (Formulation formulation : formulations) {
      UcOptions form =
          options
              .withFormulation(formulation)
              .withRoutine(random.nextBoolean() ? routine : routine.twin())
              .withBigM(BigM.values()[random.nextInt(3)])
              .withLineRows(LineRows.values()[random.nextInt(3)])
              .withLazyRamps(random.nextBoolean())
              .withPerspective(random.nextBoolean());
      Model model =
          random.nextBoolean()
              ? UnitCommitment.model(grid, form)
              : UnitCommitment.export(grid, form);
      Outcomes.assertSame(Outcomes.optimum(model), expected, Outcomes.describe(grid, form));
    }
  }

  private static Formulation mix(Random random) {
    StringBuilder name = new StringBuilder("ostrowski");
    for (Slot slot : Slot.values()) {
      name.append('+').append(slot.label()).append('=');
      name.append(Formulations.published().get(random.nextInt(6)).name());
    }
    return Formulations.named(name.toString());
  }

  /** Returns whether the relaxation rises. */
  static boolean bigMIsOrdered(int seed) {
    Case grid = RandomCases.of(seed, 3, 5, true);
    UcOptions options = RandomCases.options(seed).withFormulation(Formulations.all().get(seed % 7));
    options = options.withSolver(options.solver().withRelax(true));
    List<Double> bounds = new ArrayList<>();
    for (BigM bigM : BigM.values()) {
      Schedule relaxed = UnitCommitment.solve(grid, options.withBigM(bigM));
      bounds.add(relaxed.status().hasSolution() ? relaxed.objective() : Double.POSITIVE_INFINITY);
    }
    assertThat(bounds.get(1)).as(grid.name()).isGreaterThanOrEqualTo(bounds.get(0) - 1e-5);
    assertThat(bounds.get(2)).as(grid.name()).isGreaterThanOrEqualTo(bounds.get(1) - 1e-5);
    return bounds.get(2) > bounds.get(0) + 1e-3;
  }

  static void literalIsChecked(int seed) {
    Case grid = RandomCases.of(seed, 4, 3, true);
    UcOptions options =
        RandomCases.options(seed)
            .withModel(ModelKind.LITERAL)
            .withInitialGuess(seed % 4 > 0)
            .withRoutine(Routine.values()[seed % Routine.values().length]);
    double expected = Outcomes.optimum(grid, options);
    Outcomes.assertSame(
        Outcomes.optimum(UnitCommitment.export(grid, options)), expected, grid.name());
  }
}
