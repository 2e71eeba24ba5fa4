package org.gridbound.uc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridbound.testing.PublicData;
import org.gridbound.uc.data.Bus;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.CaseBuilder;
import org.gridbound.uc.data.Line;
import org.gridbound.uc.data.Load;
import org.gridbound.uc.data.Region;
import org.gridbound.uc.data.Unit;
import org.gridbound.uc.io.CaseFiles;
import org.gridbound.uc.result.Schedule;
import org.gridbound.uc.result.Status;
import org.junit.jupiter.api.Test;

class ConflictTest {
  private static CaseBuilder oneBus(double... loads) {
    CaseBuilder builder = Case.builder().slots(loads.length);
    int region = builder.add(Region.of("R").withLoadFactors(loads));
    builder.add(Load.of("D", builder.add(Bus.of("B", region)), 1));
    return builder;
  }

  private static List<String> conflict(Case grid) {
    Schedule schedule = UnitCommitment.solve(grid);
    assertThat(schedule.status()).isEqualTo(Status.INFEASIBLE);
    return schedule.conflict().stream()
        .map(
            rule ->
                rule.rule() + " " + rule.device() + " " + rule.slot() + ": " + rule.explanation())
        .toList();
  }

  @Test
  void aReserveAboveTheCapacity() {
    List<String> rules =
        conflict(CaseFiles.read(PublicData.file("small/reserve_above_capacity.json")));
    assertThat(rules)
        .anyMatch(rule -> rule.startsWith("rsr 1 T2"))
        .allMatch(rule -> rule.contains("T2"));
  }

  @Test
  void aUnitThatIsLockedOnAboveTheLoad() {
    CaseBuilder builder = oneBus(1, 3);
    builder.add(Unit.of("G1", 0, 2, 5).withMinUp(3).withInitialHours(1));
    builder.add(Unit.of("G2", 0, 0, 5));
    assertThat(conflict(builder.build()))
        .containsExactlyInAnyOrder(
            "pglb G1 T1: while on it gives at least 200 MW",
            "don0 G1 T1: it has been on for 1 h and must stay so for 3 h in all",
            "pglb G2 T1: while on it gives at least 0 MW",
            "pb B T1: supply must equal the demand of 100 MW");
  }

  @Test
  void aRampAcrossSlots() {
    CaseBuilder builder = oneBus(1, 1, 1, 3, 3);
    builder.add(Unit.of("G", 0, 0, 5).withP0(1).withR30(1));
    assertThat(conflict(builder.build()))
        .map(rule -> rule.substring(0, rule.indexOf(':')))
        .containsExactly("pb B T3", "rgu G T4", "pb B T4");
  }

  @Test
  void aConflictThatOnlyWholeStatesCause() {
    CaseBuilder builder = oneBus(3, 1, 3);
    builder.add(Unit.of("G", 0, 2, 5));
    assertThat(conflict(builder.build()))
        .map(rule -> rule.substring(0, rule.indexOf(':')))
        .containsExactlyInAnyOrder("pglb G T2", "pgub G T2", "pb B T2");
  }

  @Test
  void aLineThatIsTooSmall() {
    CaseBuilder builder = oneBus(1, 2);
    builder.add(Unit.of("G", builder.add(Bus.of("far", 0)), 0, 5));
    builder.add(Line.of("L", 1, 0, 0.1).withRateA(1.5));
    assertThat(conflict(builder.build()))
        .containsExactly(
            "plfub L T2: it carries at most 150 MW",
            "pb B T2: supply must equal the demand of 200 MW");
  }
}
