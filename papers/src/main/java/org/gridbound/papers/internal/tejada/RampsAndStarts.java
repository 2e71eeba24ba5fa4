package org.gridbound.papers.internal.tejada;

import java.util.List;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.StartupTier;
import org.gridbound.uc.data.Unit;

/**
 * Adds the ramp limits and start-up costs that the authors' files lack. The rule is ours and not
 * the paper's: a unit crosses half of its range in an hour, also when it starts or stops; a hot
 * start costs an hour at pmin, and after twice the minimum down time a start costs double. Units
 * that are on begin at pmin, since from the outputs in the files many fleets could not ramp down to
 * the first load.
 */
final class RampsAndStarts {
  private RampsAndStarts() {}

  static Case addedTo(Case fleet) {
    return fleet.withUnits(RampsAndStarts::addedTo);
  }

  private static Unit addedTo(Unit unit) {
    double ramp = (unit.pmax() - unit.pmin()) / 2;
    double hot = unit.cost().at(unit.pmin());
    double down = Math.max(1, unit.minDown());
    return unit.withP0(unit.pmin())
        .withRampUp(ramp)
        .withRampDown(ramp)
        .withStartupLimit(unit.pmin() + ramp)
        .withShutdownLimit(unit.pmin() + ramp)
        .withStartupTiers(List.of(new StartupTier(down, hot), new StartupTier(2 * down, 2 * hot)));
  }
}
