package org.gridbound.uc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridbound.uc.data.Bus;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.CaseBuilder;
import org.gridbound.uc.data.Convention;
import org.gridbound.uc.data.Load;
import org.gridbound.uc.data.PolynomialCost;
import org.gridbound.uc.data.Region;
import org.gridbound.uc.data.StartupTier;
import org.gridbound.uc.data.Storage;
import org.gridbound.uc.data.TimeSeries;
import org.gridbound.uc.data.Unit;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.options.PriceKind;
import org.gridbound.uc.options.UcOptions;
import org.gridbound.uc.problem.Constraint;
import org.gridbound.uc.problem.Device;
import org.gridbound.uc.problem.DeviceModel;
import org.gridbound.uc.problem.Quantity;
import org.gridbound.uc.result.Schedule;
import org.gridbound.uc.result.Status;
import org.gridbound.uc.result.Window;
import org.gridbound.uc.simulate.RollingHorizon;
import org.gridbound.uc.simulate.SolvedWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of the rolling horizon, each on a case that is small enough to work out by hand. */
class RollingHorizonTest {
  private static final UcOptions EXACT = UcOptions.defaults().withGap(0);

  /** A load of 100 MW, a cheap unit at 10 $ a slot for all of it, and a dear one at 50 $. */
  private static CaseBuilder town(double... load) {
    CaseBuilder builder = Case.builder().convention(Convention.MATPOWER).slots(load.length);
    builder.add(Bus.of("B", builder.add(Region.of("R").withLoadFactors(load))));
    builder.add(Load.of("D", 0, 1));
    builder.add(Unit.of("cheap", 0, 0, 1).withCost(new PolynomialCost(0, 10, 0)));
    builder.add(Unit.of("dear", 0, 0, 1).withCost(new PolynomialCost(0, 50, 0)));
    return builder;
  }

  private static Schedule simulate(Case grid, RollingHorizon horizon) {
    Schedule joined = UnitCommitment.simulate(grid, EXACT, horizon, any -> {});
    assertThat(UnitCommitment.check(grid, joined).violations()).isEmpty();
    return joined;
  }

  private static void assertRow(Schedule schedule, String table, String idx, double... expected) {
    assertThat(schedule.table(table).row(idx)).containsExactly(expected, within(1e-7));
  }

  @Test
  void aStartIsPricedByTheHoursOffInAllEarlierWindows() {
    List<StartupTier> tiers = List.of(new StartupTier(1, 100), new StartupTier(4, 700));
    Case grid =
        town(1, 1, 1, 2)
            .build()
            .withUnit(
                "dear",
                unit ->
                    unit.withPmin(0.5)
                        .withInitiallyOn(false)
                        .withInitialHours(1)
                        .withStartupTiers(tiers));
    assertThat(simulate(grid, RollingHorizon.of(1, 1)).costs()).containsEntry("start-up", 700.0);
  }

  @Test
  void eachKeptSlotHasTheConvexHullPriceOfItsWindow() {
    Case grid =
        town(1.5, 0.5, 1.5)
            .build()
            .withUnit("dear", unit -> unit.withCost(new PolynomialCost(0, 50, 30)));
    UcOptions hull = EXACT.withPrices(PriceKind.CONVEX_HULL);
    Schedule joined = UnitCommitment.simulate(grid, hull, RollingHorizon.of(2, 1), any -> {});

    assertThat(UnitCommitment.check(grid, joined).violations()).isEmpty();
    // The hull spreads the dear unit's 30 $ of no-load cost over its capacity.
    assertRow(joined, "pi", "B", 80, 10, 80);
    assertRow(joined, "piDispatch", "B", 50, 10, 50);
  }

  @Test
  void reserveInTheLastKeptSlotForbidsAStopInTheNext() {
    CaseBuilder builder =
        town(1.2, 0.5, 0.5).convention(Convention.PGLIB_UC).systemReserve(0.5, 0, 0);
    Case grid = builder.build().withUnit("dear", unit -> unit.withPmin(0.2).withShutdownLimit(0.3));
    Schedule joined = simulate(grid, RollingHorizon.of(1, 1));
    assertThat(joined.table("ugd").row("dear")).startsWith(1, 1);
  }

  @Test
  void onlyTheCasesFirstSlotIsFreeOfUnitCommitmentJlsRampAtAStart() {
    Case grid =
        town(0, 1)
            .convention(Convention.UNIT_COMMITMENT_JL)
            .build()
            .withUnit("cheap", unit -> unit.withPmin(0.1).withInitiallyOn(false).withRampUp(0.3));
    assertRow(simulate(grid, RollingHorizon.of(1, 1)), "pg", "cheap", 0, 0.4);
  }

  @Test
  void aRampAboveTheMinimumStartsFromTheMinimumOfTheSlotBefore() {
    Case grid =
        town(0.2, 1)
            .convention(Convention.PGLIB_UC)
            .build()
            .withUnit(
                "cheap",
                unit -> unit.withLimits(TimeSeries.of(0.1, 0.4), TimeSeries.of(1)).withRampUp(0.2));
    assertRow(simulate(grid, RollingHorizon.of(1, 1)), "pg", "cheap", 0.2, 0.7);
  }

  @Test
  void aWindowGetsItsShareOfWhatIsLeftOfABudget() {
    Constraint budget = Constraint.overHorizon("fuel").plus("pg", "cheap").atMost(200);
    Schedule joined = simulate(town(0.2, 1, 1, 1).build().with(budget), RollingHorizon.of(1, 1));
    assertRow(joined, "pg", "cheap", 0.2, 0.6, 0.6, 0.6);
    assertThat(joined.rows().get(0).value()).isCloseTo(200, within(1e-6));
  }

  @Test
  void aSoftBudgetPaysForTheTotalAndNotForTheShares() {
    Constraint budget =
        Constraint.overHorizon("fuel").plus("pg", "cheap").atMost(110).withPenalty(0.01);
    Schedule joined = simulate(town(1, 0.2).build().with(budget), RollingHorizon.of(1, 1));
    assertThat(joined.costs().get("constraint penalties")).isCloseTo(0.1, within(1e-9));
  }

  @Test
  void theEndRuleHoldsInEachWindowUnlessItIsLeftToTheCase() {
    CaseBuilder builder = town(1.5, 0.5, 0.5);
    TimeSeries half = TimeSeries.of(0.5);
    builder.add(
        Storage.of("S", 0, half, half, half).withInitialLevel(0.5).withLastLevels(0.5, 0.5));
    RollingHorizon hourly = RollingHorizon.of(1, 1);
    assertRow(simulate(builder.build(), hourly), "level", "S", 0.5, 0.5, 0.5);
    assertRow(
        simulate(builder.build(), hourly.withEndRule(RollingHorizon.EndRule.CASE)),
        "level",
        "S",
        0,
        0,
        0.5);
  }

  @Test
  void aWindowWithNoScheduleNamesItsConflictAndKeepsThoseBefore() {
    Schedule joined = simulate(town(1, 1, 1, 3, 1).build(), RollingHorizon.of(2, 1));
    assertThat(joined.slots()).containsExactly("T1", "T2");
    assertThat(joined.windows())
        .extracting(Window::status)
        .containsExactly(Status.OPTIMAL, Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(joined.conflict()).isNotEmpty().allMatch(rule -> rule.slot().equals("T4"));
  }

  @Test
  void theCheckAcceptsAPartOfTheSlotsOnlyFromASimulation() {
    Case grid = town(1, 0.5, 1).build();
    Schedule part = simulate(grid, RollingHorizon.of(2, 1).withFirst(1).withSlots(1));
    assertRow(part, "pg", "cheap", 0.5);
    assertThat(UnitCommitment.check(grid, part.toBuilder().windows(List.of()).build()).passed())
        .isFalse();
    assertThat(UnitCommitment.check(grid, part.toBuilder().slots(List.of("T1")).build()).passed())
        .isFalse();
  }

  @Test
  void aStartIsCutToEachWindowThatItCovers() {
    Case grid = town(0.5, 1.5, 1).build();
    Schedule start = simulate(grid, RollingHorizon.of(1, 1).withSlots(2));
    Schedule joined =
        UnitCommitment.simulate(grid, EXACT.withStart(start), RollingHorizon.of(1, 1), any -> {});
    assertThat(joined.notes())
        .singleElement()
        .asString()
        .contains("from T3", "The start is not used");
  }

  @Test
  void aDeviceOfTheUsersHandsOnItsOwnState() {
    Case grid = town(1, 1, 1).build().with(new Reservoir(1.5));
    assertRow(simulate(grid, RollingHorizon.of(1, 1)), "release", "lake", 1, 0.5, 0);
  }

  @Test
  void aDeviceThatCannotHandOnItsStateIsRefusedBeforeAnyWindow() {
    Device forgetful =
        new Device() {
          @Override
          public String idx() {
            return "pond";
          }

          @Override
          public List<Quantity> quantities() {
            return List.of();
          }

          @Override
          public void write(DeviceModel model) {}
        };
    List<SolvedWindow> heard = new ArrayList<>();
    assertThatThrownBy(
            () ->
                UnitCommitment.simulate(
                    town(1, 1).build().with(forgetful), EXACT, RollingHorizon.of(1, 1), heard::add))
        .hasMessageContainingAll("pond", "Device.after");
    assertThat(heard).isEmpty();
  }

  @Test
  void aStoppedSimulationGoesOnFromItsState(@TempDir Path folder) {
    Case grid = town(1, 0.5, 1.5, 1).build();
    RollingHorizon horizon = RollingHorizon.of(2, 1).withState(folder);
    List<SolvedWindow> heard = new ArrayList<>();
    UcOptions stopping = EXACT.withSolver(EXACT.solver().withStopSignal(() -> heard.size() >= 2));
    assertThat(UnitCommitment.simulate(grid, stopping, horizon, heard::add).slots()).hasSize(2);
    heard.clear();
    assertThat(UnitCommitment.simulate(grid, EXACT, horizon, heard::add).objective())
        .isCloseTo(60, within(1e-7));
    assertThat(heard).extracting(SolvedWindow::restored).containsExactly(true, true, false, false);
  }

  @Test
  void aStateOfOtherInputOrOptionsIsRefused(@TempDir Path folder) {
    Case grid = town(1, 1).build();
    RollingHorizon horizon = RollingHorizon.of(1, 1).withState(folder);
    simulate(grid, horizon);
    assertThatThrownBy(() -> simulate(grid.withUnit("dear", unit -> unit.withMinUp(2)), horizon))
        .hasMessageContaining("other case data");
    assertThatThrownBy(
            () ->
                simulate(grid.with(Constraint.perSlot("c").plus("pg", "dear").atMost(90)), horizon))
        .hasMessageContaining("other constraints");
    assertThatThrownBy(() -> UnitCommitment.simulate(grid, EXACT.withGap(0.1), horizon, any -> {}))
        .hasMessageContaining("gap 0.0, not 0.1");
    assertThatThrownBy(
            () -> UnitCommitment.simulate(grid, EXACT, horizon, any -> simulate(grid, horizon)))
        .hasMessageContaining("another simulation is using");
  }

  /** Free water, of which so many p.u. hours are left. */
  private record Reservoir(double left) implements Device {
    private static final Quantity RELEASE = Quantity.power("release").injectedAt("B");

    @Override
    public String idx() {
      return "lake";
    }

    @Override
    public List<Quantity> quantities() {
      return List.of(RELEASE);
    }

    @Override
    public void write(DeviceModel model) {
      Linear total = Linear.ZERO;
      for (int k = 0; k < model.slots(); k++) {
        total = total.plus(model.column(RELEASE, k, 0, 1));
      }
      model.row("water", 0).plus(total).atMost(left);
    }

    @Override
    public Device after(int slots, double[] operation) {
      return new Reservoir(left - Arrays.stream(operation).sum());
    }
  }
}
