package org.gridbound.uc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.gridbound.testing.PublicData;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.formulation.Formulation;
import org.gridbound.uc.io.CaseFiles;
import org.gridbound.uc.options.Formulations;
import org.gridbound.uc.options.UcOptions;
import org.gridbound.uc.result.Schedule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The relaxations that Egret's tests record for the five fleets of Ostrowski and others. */
class PublishedRelaxationsTest {
  /** From the weakest to the strongest. */
  private static final List<String> FORMULATIONS =
      List.of("carrion-arroyo", "ostrowski", "state-transition", "tight-compact", "knueven-tight");

  private static final double[][] EGRET = {
    {4185855.31, 4190770.58, 4193603.40, 4193700.64, 4194720.23},
    {5423650.80, 5436680.81, 5439977.64, 5440122.04, 5441076.85},
    {5965411.94, 5984071.38, 5987392.28, 5987617.01, 5988496.93},
    {5439434.95, 5449824.53, 5452580.38, 5452837.52, 5453617.48},
    {6029118.03, 6051451.70, 6054545.74, 6054088.71, 6055376.55}
  };

  private static final double[] OPTIMA = {
    4201915.02, 5454367.77, 5999272.36, 5461120.32, 6062406.33
  };

  @Test
  void theFirstFleet() {
    fleet(1);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void fleet(int number) {
    Case grid = CaseFiles.read(PublicData.file("ostrowski/ostrowski" + number + ".json"));
    double[] ours = FORMULATIONS.stream().mapToDouble(name -> relaxation(grid, name)).toArray();
    for (int i = 0; i < ours.length; i++) {
      assertThat(ours[i])
          .as(FORMULATIONS.get(i))
          .isCloseTo(EGRET[number - 1][i], withinPercentage(0.02));
    }
    assertThat(ours[3]).isStrictlyBetween(ours[0], ours[4]);
    assertThat(relaxation(grid, "two-binary")).isBetween(ours[0], ours[4]);
    assertThat(relaxation(grid, "lean")).isBetween(ours[4] * (1 - 1e-7), OPTIMA[number - 1]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void everyFormulationBracketsTheOptimum(int number) {
    Case grid = CaseFiles.read(PublicData.file("ostrowski/ostrowski" + number + ".json"));
    double optimum = OPTIMA[number - 1];
    double halfACent = 0.005;
    for (Formulation formulation : Formulations.all()) {
      Schedule schedule =
          UnitCommitment.solve(
              grid, UcOptions.defaults().withGap(1e-3).withFormulation(formulation));
      assertThat(schedule.objective())
          .as(formulation.name())
          .isBetween(optimum - halfACent, 1.001 * optimum);
      assertThat(schedule.bound())
          .as(formulation.name())
          .isBetween(0.999 * optimum, optimum + halfACent);
    }
  }

  private static double relaxation(Case grid, String formulation) {
    UcOptions options = UcOptions.defaults().withFormulation(Formulations.named(formulation));
    return UnitCommitment.solve(grid, options.withSolver(options.solver().withRelax(true)))
        .objective();
  }
}
