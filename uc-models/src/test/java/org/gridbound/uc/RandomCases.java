package org.gridbound.uc;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gridbound.uc.data.Bus;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.CaseBuilder;
import org.gridbound.uc.data.Convention;
import org.gridbound.uc.data.DistributedGenerator;
import org.gridbound.uc.data.Line;
import org.gridbound.uc.data.Load;
import org.gridbound.uc.data.PiecewiseLinearCost;
import org.gridbound.uc.data.PolynomialCost;
import org.gridbound.uc.data.ProductionCost;
import org.gridbound.uc.data.Region;
import org.gridbound.uc.data.Renewable;
import org.gridbound.uc.data.Shunt;
import org.gridbound.uc.data.StartupTier;
import org.gridbound.uc.data.Store;
import org.gridbound.uc.data.Unit;
import org.gridbound.uc.options.UcOptions;

/** Small seeded cases that use every feature of the model, some of them infeasible. */
public final class RandomCases {
  private final Random random;
  private final CaseBuilder builder = Case.builder();
  private final Convention convention;
  private final int slots;
  private final int buses;

  private RandomCases(long seed, int slots) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.slots = slots;
    convention =
        pick(
            Convention.AMS,
            Convention.AMS,
            Convention.PGLIB_UC,
            Convention.PGLIB_UC,
            Convention.MATPOWER);
    buses = convention == Convention.PGLIB_UC && chance(0.8) ? 1 : pick(1, 2, 3, 4);
  }

  /** A case with so many units that may switch, a unit that must run, and perhaps a store. */
  public static Case of(long seed, int units, int slots, boolean store) {
    RandomCases maker = new RandomCases(seed, slots);
    maker.builder.name("random " + seed).convention(maker.convention).slots(slots);
    maker.network(0.8 * units);
    for (int g = 0; g < units; g++) {
      maker.unit("G" + g);
    }
    maker.backstop();
    if (store) {
      maker.store();
    }
    return maker.builder.build();
  }

  /** Options that solve exactly, with a slot length that depends on the seed. */
  public static UcOptions options(long seed) {
    double[] intervals = {1, 1, 0.5, 1, 2};
    return UcOptions.defaults().withGap(1e-8).withInterval(intervals[(int) (seed % 5)]);
  }

  private void network(double load) {
    int regions = buses > 1 && chance(0.4) ? 2 : 1;
    for (int r = 0; r < regions; r++) {
      builder.add(
          Region.of("R" + r)
              .withLoadFactors(series(0.1, 1.7))
              .withSpinningShare(pick(0.0, 0.1, 0.3))
              .withNonSpinningShare(chance(0.15) ? 0.2 : 0));
    }
    for (int b = 0; b < buses; b++) {
      builder.add(Bus.of("B" + b, b % regions));
      Load demand =
          Load.of("D" + b, b, between(0.6, 2) * load / buses * (b > 0 && chance(0.1) ? -0.2 : 1));
      builder.add(
          chance(0.85)
              ? demand.withShedding(between(60, 200)).withSheddableShare(pick(1.0, 1.0, 0.5))
              : demand);
      if (chance(0.2)) {
        builder.add(Shunt.of("S" + b, b, between(-0.02, 0.05)));
      }
      for (int other = 0; other < b; other++) {
        if (other == b - 1 || chance(0.7)) {
          builder.add(line(other, b));
        }
      }
    }
    double[] reserve = series(0, 0.8);
    reserve[random.nextInt(slots)] = 0;
    builder.systemReserve(chance(0.8) ? reserve : new double[slots]);
    for (int r = 0; r < 2 && convention == Convention.PGLIB_UC && chance(0.5); r++) {
      builder.add(Renewable.of("W" + r, random.nextInt(buses), series(0, 0.05), series(0.05, 0.5)));
    }
  }

  private Line line(int from, int to) {
    double x = to - from > 1 && chance(0.2) ? -between(0.01, 0.02) : between(0.1, 0.4);
    Line line =
        chance(0.5) ? Line.of("L" + from + to, from, to, x) : Line.of("L" + from + to, to, from, x);
    return line.withInService(chance(0.9))
        .withTap(pick(1.0, 0.95))
        .withPhi(chance(0.2) ? between(-0.03, 0.03) : 0)
        .withRateA(chance(0.6) ? between(0.3, 1.5) : 0)
        .withAmin(chance(0.2) ? -between(0.05, 0.2) : -2 * Math.PI)
        .withAmax(chance(0.2) ? between(0.05, 0.2) : Double.POSITIVE_INFINITY);
  }

  private void unit(String idx) {
    double pmin = chance(0.15) ? -between(0.2, 1) : pick(0.0, 0.3, 0.5, 0.8);
    double pmax = pmin + (chance(0.05) ? 0 : between(0.5, 1.6));
    Unit unit =
        Unit.of(idx, random.nextInt(buses), pmin, pmax)
            .withInitiallyOn(chance(0.55))
            .withInitialHours(pick(Double.POSITIVE_INFINITY, 1.0, 2.0, 5.0))
            .withP0(between(pmin - 0.2, pmax + 0.2))
            .withControllable(chance(0.93))
            .withMustRun(chance(0.04))
            .withInService(chance(0.98))
            .withMinUp(pick(0.0, 1.0, 1.0, 1.5, 2.0, 3.0, 4.0))
            .withMinDown(pick(0.0, 1.0, 1.0, 2.0, 3.0))
            .withR30(chance(0.6) ? between(0.15, 0.9) : 0)
            .withRampUp(rampOrNone())
            .withRampDown(rampOrNone())
            .withStartupLimit(switchLimit(pmin))
            .withShutdownLimit(switchLimit(pmin))
            .withCost(cost(pmin, pmax))
            .withStartupTiers(tiers())
            .withCsd(pick(0.0, 0.0, 2.0, -1.0))
            .withCsr(pick(0.0, 2.0))
            .withCnsr(pick(0.0, 1.0));
    boolean unknownOutput = convention == Convention.MATPOWER && unit.initiallyOn();
    int position = builder.add(unit.withInitialOutputKnown(!unknownOutput));
    if (chance(0.2)) {
      builder.add(DistributedGenerator.of("DG" + idx, position, 0.5));
    }
  }

  private double rampOrNone() {
    return chance(0.6) ? between(0.15, 0.9) : Double.POSITIVE_INFINITY;
  }

  private double switchLimit(double pmin) {
    double above =
        chance(0.04) ? -0.1 : pick(0.0, 0.0, between(0.1, 0.8), Double.POSITIVE_INFINITY);
    return Math.max(0.01, pmin + above);
  }

  private ProductionCost cost(double pmin, double pmax) {
    if (chance(0.5) || pmin == pmax) {
      return new PolynomialCost(chance(0.4) ? between(1, 10) : 0, between(5, 30), between(0, 20));
    }
    int points = pick(3, 4);
    double[] outputs = new double[points];
    double[] costs = new double[points];
    double slope = between(-5, 20);
    for (int i = 0; i < points; i++) {
      outputs[i] = pmin + (pmax - pmin) * i / (points - 1);
      costs[i] = i == 0 ? between(5, 30) : costs[i - 1] + slope * (outputs[i] - outputs[i - 1]);
      slope += between(1, 15);
    }
    return PiecewiseLinearCost.through(outputs, costs);
  }

  private List<StartupTier> tiers() {
    List<StartupTier> tiers = new ArrayList<>();
    double lag = pick(0.0, 1.0, 2.0);
    double cost = pick(0.0, 0.0, 1.0, 4.0, -1.0);
    for (int count = pick(1, 1, 2, 3); count > 0; count--) {
      tiers.add(new StartupTier(lag, cost));
      lag += pick(1.0, 2.0);
      cost += between(1, 8);
    }
    return tiers;
  }

  /** A dear unit that can also take a surplus, so that most cases are feasible. */
  private void backstop() {
    builder.add(
        Unit.of("M", random.nextInt(buses), pick(0.0, -1.0, -2.0), between(1, 3))
            .withSlack(true)
            .withMustRun(true)
            .withCost(
                PiecewiseLinearCost.through(
                    new double[] {-2, 0, 0.5, 3}, new double[] {10, 0, 15, 150})));
  }

  private void store() {
    Unit generator =
        Unit.of("ES", random.nextInt(buses), -between(0.3, 1), between(0.3, 1))
            .withMustRun(chance(0.7))
            .withR30(chance(0.3) ? between(0.2, 0.6) : 0)
            .withCsr(pick(0.0, 1.0))
            .withCost(new PolynomialCost(1, 7, pick(0.0, 1.0)));
    Store store =
        Store.of("E", builder.add(generator), between(40, 200))
            .withSocInit(between(0.05, 0.9))
            .withSocEnd(between(0.1, 0.6))
            .withEtaC(pick(1.0, 0.85))
            .withEtaD(pick(1.0, 0.8))
            .withCesdc(pick(0.0, 4.0))
            .withCesdd(pick(0.0, 1.0))
            .withTdc(2)
            .withTdd(3);
    builder.add(chance(0.2) ? store.withTdc0(1) : store.withTdd0(chance(0.2) ? 1.5 : 0));
  }

  private double[] series(double least, double most) {
    return random.doubles(slots, least, most).toArray();
  }

  private double between(double least, double most) {
    return Math.rint(100 * (least + (most - least) * random.nextDouble())) / 100;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
