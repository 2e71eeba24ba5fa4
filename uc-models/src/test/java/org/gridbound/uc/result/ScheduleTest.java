package org.gridbound.uc.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private final double[][] prices = {{1000, 2500}};
  private final Schedule.Builder builder =
      Schedule.builder().slots(List.of("T1", "T2")).table("pi", List.of("B"), prices);

  @Test
  void staysAsItWasBuilt() {
    Schedule schedule = builder.build();
    prices[0][0] = 0;
    schedule.table("pi").row("B")[0] = 0;
    schedule.table("pi").toArray()[0][0] = 0;
    builder.without("pi").note("later");
    assertThat(schedule.value("pi", "B", 0)).isEqualTo(1000);
    assertThat(schedule.notes()).isEmpty();
  }

  @Test
  void givesPricesPerMegawattHour() {
    assertThat(builder.baseMva(50).interval(0.5).build().price("B", 1)).isEqualTo(100);
  }

  @Test
  void measuresTheGapAgainstAtLeastOne() {
    assertThat(builder.objective(200).bound(150).build().gap()).isEqualTo(0.25);
    assertThat(builder.objective(0.5).bound(0).build().gap()).isEqualTo(0.5);
    assertThat(builder.bound(Double.NEGATIVE_INFINITY).build().gap()).isNaN();
  }

  @Test
  void namesWhatIsMissingOrMisshapen() {
    assertThatThrownBy(() -> builder.build().table("pg")).hasMessageContainingAll("pg", "[pi]");
    assertThatThrownBy(() -> builder.build().value("pi", "C", 0)).hasMessageContaining("C");
    assertThatThrownBy(() -> builder.slots(List.of("T1")).build()).hasMessageContaining("2 slots");
    assertThatThrownBy(() -> Table.of(List.of("a", "a"), new double[2][1]))
        .hasMessageContaining("twice");
  }
}
