package org.gridbound.papers.internal.kazarlis;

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
import org.gridbound.uc.data.Unit;

/** The data of Kazarlis, Bakirtzis and Petridis (1996), in MW, $ and hours. */
final class TenUnitSystem {
  /** The literature reads "cold start hours" in two ways. */
  enum HotStart {
    /** A start is hot after at most the minimum down time plus the cold start hours. */
    AFTER_MINIMUM_DOWN,
    /** A start is hot after at most the cold start hours, which no unit's down time allows. */
    FROM_THE_STOP
  }

  /**
   * A unit that costs a + b·p + c·p² an hour. In this system the minimum up time, the minimum down
   * time and the hours in the initial state are one number, and a cold start costs two hot ones.
   */
  private record Row(
      int pmin,
      int pmax,
      int a,
      double b,
      double c,
      int hours,
      int hot,
      int coldHours,
      boolean on) {}

  private static final List<Row> UNITS =
      List.of(
          new Row(150, 455, 1000, 16.19, 0.00048, 8, 4500, 5, true),
          new Row(150, 455, 970, 17.26, 0.00031, 8, 5000, 5, true),
          new Row(20, 130, 700, 16.60, 0.00200, 5, 550, 4, false),
          new Row(20, 130, 680, 16.50, 0.00211, 5, 560, 4, false),
          new Row(25, 162, 450, 19.70, 0.00398, 6, 900, 4, false),
          new Row(20, 80, 370, 22.26, 0.00712, 3, 170, 2, false),
          new Row(25, 85, 480, 27.74, 0.00079, 3, 260, 2, false),
          new Row(10, 55, 660, 25.92, 0.00413, 1, 30, 0, false),
          new Row(10, 55, 665, 27.27, 0.00222, 1, 30, 0, false),
          new Row(10, 55, 670, 27.79, 0.00173, 1, 30, 0, false));

  private static final double[] LOAD = {
    700, 750, 850, 950, 1000, 1100, 1150, 1200, 1300, 1400, 1450, 1500,
    1400, 1300, 1200, 1050, 1000, 1100, 1200, 1400, 1300, 1100, 900, 800
  };

  private static final double RESERVE_SHARE = 0.1;

  private TenUnitSystem() {}

  /** The system with each unit copied and the load multiplied; one per unit is one MW. */
  static Case of(int copies, HotStart reading) {
    double[] load = Arrays.stream(LOAD).map(mw -> copies * mw).toArray();
    CaseBuilder fleet = Case.builder().convention(Convention.PGLIB_UC).baseMva(1);
    fleet
        .slots(load.length)
        .systemReserve(Arrays.stream(load).map(l -> RESERVE_SHARE * l).toArray());
    int bus = fleet.add(Bus.of("system", fleet.add(Region.of("system").withLoadFactors(load))));
    fleet.add(Load.of("demand", bus, 1));
    for (int number = 0; number < copies * UNITS.size(); number++) {
      Row row = UNITS.get(number % UNITS.size());
      fleet.add(
          Unit.of("U" + (number + 1), bus, row.pmin, row.pmax)
              .withCost(new PolynomialCost(row.c, row.b, row.a))
              .withMinUp(row.hours)
              .withMinDown(row.hours)
              .withInitiallyOn(row.on)
              .withInitialHours(row.hours)
              .withStartupTiers(tiers(row, reading)));
    }
    return fleet.build();
  }

  private static List<StartupTier> tiers(Row row, HotStart reading) {
    int firstCold = 1 + row.coldHours + (reading == HotStart.AFTER_MINIMUM_DOWN ? row.hours : 0);
    return firstCold > row.hours
        ? List.of(new StartupTier(row.hours, row.hot), new StartupTier(firstCold, 2.0 * row.hot))
        : List.of(new StartupTier(row.hours, 2.0 * row.hot));
  }
}
