package org.gridbound.uc.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import org.gridbound.uc.data.InvalidCaseException.Fault;
import org.junit.jupiter.api.Test;

class CaseTest {
  private static CaseBuilder small() {
    CaseBuilder builder = Case.builder().slots(2);
    int region = builder.add(Region.of("all").withLoadFactors(0.5, 1));
    builder.add(Bus.of("A", region));
    builder.add(Bus.of("B", region));
    builder.add(Line.of("L", 0, 1, 0.1).withRateA(2));
    builder.add(Unit.of("G", 0, 0.2, 2).withP0(3));
    builder.add(Load.of("D", 1, 1.5));
    builder.add(Store.of("E", 0, 10).withGammap(0.5));
    return builder;
  }

  @Test
  void aChangeLeavesTheOriginalAndForgetsTheFilesHash() {
    Case original = small().source("abc".getBytes(StandardCharsets.UTF_8)).build();
    Case changed = original.withLine("L", line -> line.withRateA(1));
    assertThat(original.lines().get(0).rateA()).isEqualTo(2);
    assertThat(changed.lines().get(0).rateA()).isEqualTo(1);
    assertThat(original.sha256())
        .hasValue("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(changed.sha256()).isEmpty();
    assertThat(changed)
        .usingRecursiveComparison()
        .ignoringFields("source", "lines.rateA")
        .isEqualTo(original);
  }

  @Test
  void aChangeIsValidated() {
    Case data = small().build();
    assertThatThrownBy(() -> data.withUnit("G", unit -> unit.withPmin(3)))
        .hasMessageContaining("Unit G, pmin");
    assertThatThrownBy(() -> data.withUnit("H", unit -> unit)).hasMessage("case has no unit 'H'");
  }

  @Test
  void everyFaultIsListedOnce() {
    CaseBuilder builder = small();
    builder.add(Unit.of("G", 7, Double.NaN, 1));
    builder.add(Region.of("short").withLoadFactors(1));
    builder.add(Line.of("loop", 1, 1, 0));
    builder.add(Store.of("F", 0, 10));
    assertThatThrownBy(builder::build)
        .isInstanceOfSatisfying(
            InvalidCaseException.class,
            e ->
                assertThat(e.faults())
                    .extracting(Fault::idx, Fault::field)
                    .containsExactly(
                        tuple("short", "loadFactors"),
                        tuple("G", "idx"),
                        tuple("G", "bus"),
                        tuple("G", "pmin"),
                        tuple("loop", "to"),
                        tuple("loop", "x"),
                        tuple("F", "unit")));
  }

  @Test
  void derivedValuesFollowTheModel() {
    Case data = small().build();
    Unit unit = data.units().get(0);
    assertThat(data.pds(0, 0)).isEqualTo(0.75);
    assertThat(unit.initialOutput()).isEqualTo(2);
    assertThat(unit.withInitiallyOn(false).initialOutput()).isZero();
    assertThat(unit.withControllable(false).pmine()).isEqualTo(3);
    assertThat(unit.withMustRun(true).withInService(false))
        .extracting(Unit::pmaxe, Unit::mustRun, Unit::initiallyOn)
        .containsExactly(0.0, false, false);
    assertThat(data.distributedGenerators())
        .extracting(DistributedGenerator::idx, DistributedGenerator::gammap)
        .containsExactly(tuple("E", 0.5));
  }
}
