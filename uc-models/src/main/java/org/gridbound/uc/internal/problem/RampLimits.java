package org.gridbound.uc.internal.problem;

import org.gridbound.uc.data.Convention;
import org.gridbound.uc.data.Unit;

/**
 * A unit's ramp rules on its output above the minimum, q, as they are given: a limit may be
 * infinite or negative. This is where the conventions of AMS and pglib-uc meet.
 *
 * @param up the greatest q[k] + r[k] − q[k−1] while on
 * @param down the greatest q[k−1] − q[k] while on
 * @param start the greatest q + r in the slot of a start
 * @param stop the greatest q in the slot before a stop
 * @param stopWithReserve the greatest q + r in the slot before a stop
 * @param floor the least q at a start or before a stop; positive only for a negative pmin
 */
public record RampLimits(
    double up, double down, double start, double stop, double stopWithReserve, double floor) {
  private static final double ANY = Double.POSITIVE_INFINITY;

  static final RampLimits NONE = new RampLimits(ANY, ANY, ANY, ANY, ANY, 0);

  static RampLimits of(Unit unit, Convention convention, double interval) {
    double pmin = unit.pmine();
    if (convention == Convention.PGLIB_UC) {
      // These ramps hold across starts and stops as well, where q is 0 on the other side.
      double up = interval * unit.rampUp();
      double down = interval * unit.rampDown();
      double start = Math.min(up, unit.startupLimit() - pmin);
      double stop = unit.shutdownLimit() - pmin;
      return new RampLimits(up, down, start, Math.min(down, stop), stop, 0);
    }
    double ramp = interval * unit.r30();
    double jump = Math.max(ramp, pmin);
    double limit = jump - pmin;
    return new RampLimits(ramp, ramp, limit, limit, limit, Math.max(0, -jump - pmin));
  }
}
