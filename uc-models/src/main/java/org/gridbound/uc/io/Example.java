package org.gridbound.uc.io;

import org.gridbound.uc.data.Bus;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.CaseBuilder;
import org.gridbound.uc.data.Line;
import org.gridbound.uc.data.Load;
import org.gridbound.uc.data.PolynomialCost;
import org.gridbound.uc.data.Region;
import org.gridbound.uc.data.Store;
import org.gridbound.uc.data.Unit;

/**
 * The built-in case: three buses in a ring, for twelve hours. Cheap coal in the hills cannot all
 * reach the city at the peak, so a gas unit starts there, and the harbour's battery moves energy
 * from the quiet hours to the congested ones.
 */
final class Example {
  private Example() {}

  static Case build() {
    CaseBuilder builder = Case.builder().name("example").slots(12);
    int coast =
        builder.add(
            Region.of("Coast")
                .withSpinningShare(0.1)
                .withLoadFactors(0.48, 0.45, 0.5, 0.62, 0.78, 0.9, 1, 0.96, 0.86, 0.74, 0.58, 0.5));
    int hills = builder.add(Bus.of("Hills", coast));
    int city = builder.add(Bus.of("City", coast));
    int harbour = builder.add(Bus.of("Harbour", coast));

    builder.add(Line.of("Hills-City", hills, city, 0.1).withRateA(1.5));
    builder.add(Line.of("Hills-Harbour", hills, harbour, 0.1).withRateA(2.5));
    builder.add(Line.of("Harbour-City", harbour, city, 0.1).withRateA(1.5));
    builder.add(Load.of("Homes", city, 2.8).withShedding(100_000));
    builder.add(Load.of("Docks", harbour, 1.2).withShedding(100_000));

    builder.add(
        thermal("Coal", hills, 1, 4, 2000, 600)
            .withSlack(true)
            .withP0(2)
            .withR30(1)
            .withMinUp(6)
            .withMinDown(6)
            .withCsu(8000));
    builder.add(
        thermal("Gas", city, 0.3, 1.2, 4500, 250)
            .withInitiallyOn(false)
            .withR30(0.8)
            .withMinUp(3)
            .withMinDown(2)
            .withCsu(900));
    builder.add(thermal("Peaker", city, 0.1, 0.6, 9000, 100).withInitiallyOn(false).withCsu(150));
    // The minimum up time keeps the inverter on, where it would otherwise idle on and off for free.
    int inverter =
        builder.add(Unit.of("Inverter", harbour, -0.4, 0.4).withMinUp(24).withInitialHours(1));
    builder.add(
        Store.of("Battery", inverter, 120)
            .withSocInit(0.3)
            .withSocEnd(0.3)
            .withEtaC(0.95)
            .withEtaD(0.95)
            .withCesdd(100));
    return builder.build();
  }

  private static Unit thermal(String idx, int bus, double pmin, double pmax, double c1, double c0) {
    return Unit.of(idx, bus, pmin, pmax).withCost(new PolynomialCost(0, c1, c0));
  }
}
