package org.gridbound.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.gridbound.testing.PublicData;
import org.gridbound.uc.UnitCommitment;
import org.gridbound.uc.io.CaseFiles;
import org.gridbound.uc.options.UcOptions;
import org.gridbound.uc.result.Schedule;
import org.gridbound.uc.result.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PapersTest {
  private static final String DATA = "gridbound.data";

  @TempDir Path folder;

  @AfterEach
  void forgetTheData() {
    System.clearProperty(DATA);
  }

  @Test
  void eachPaperIsListedAndHasAPage() {
    assertThat(CapturedRun.of("paper").out().lines().map(line -> line.split(" ")[0]))
        .containsExactly("ams", "hua-baldick", "kazarlis", "knueven", "tejada", "xavier")
        .allSatisfy(
            name -> assertThat(PublicData.checkout().resolve("papers/" + name + ".md")).exists());
  }

  @ParameterizedTest
  @CsvSource({"10-units.json, 563937.687", "10-units-cold.json, 565827.687"})
  void theTenUnitSystemHasItsPublishedOptimum(String file, double optimum) {
    assertThat(CapturedRun.of("paper", "kazarlis", "--prepare", "--out", folder).exit()).isZero();
    Schedule schedule =
        UnitCommitment.solve(
            CaseFiles.read(folder.resolve("cases").resolve(file)),
            UcOptions.defaults().withGap(1e-9));
    assertThat(schedule.status()).isEqualTo(Status.OPTIMAL);
    assertThat(schedule.objective()).isCloseTo(optimum, within(2e-3));
  }

  @Test
  void aTimeLimitLowersOnlyTheLongerLimits() {
    CapturedRun.of("paper", "kazarlis", "--full", "--time-limit=90", "--prepare", "--out", folder);

    assertThat(folder.resolve("copies.json")).content().containsPattern("timeLimit\" ?: 90");
    assertThat(folder.resolve("optimum.json")).content().containsPattern("timeLimit\" ?: 60");
    assertThat(CapturedRun.of("paper", "kazarlis", "--time-limit=0").err())
        .contains("--time-limit", "expected more than 0");
  }

  @Test
  void saysWhereToGetCasesThatAreAbsent() {
    System.setProperty(DATA, folder.toString());
    CapturedRun run = CapturedRun.of("paper", "ams", "--out", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("github.com/CURENT/ams", "GRIDBOUND_DATA");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ams", "hua-baldick", "knueven", "tejada", "xavier"})
  void eachPaperWritesCampaignsThatAreAccepted(String name) {
    System.setProperty(DATA, PublicData.file("").toString());
    CapturedRun run = CapturedRun.of("paper", name, "--prepare", "--out", folder);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out().lines()).isNotEmpty().allMatch(file -> file.endsWith(".json"));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "ams, **Holds** (20 of 20): the literal model",
    "hua-baldick, **Holds** (8 of 8): our figure is the paper",
    "kazarlis, 563937.69 | 563937.69 | 563937.69",
    "knueven, **Holds** (5 of 5): carrion-arroyo <",
    "tejada, tight-compact is the fastest"
  })
  void eachQuickFormRunsToItsVerdict(String name, String verdict) {
    System.setProperty(DATA, PublicData.file("").toString());
    CapturedRun run = CapturedRun.of("paper", name, "--out", folder);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains(verdict);
  }
}
