package org.gridbound.uc.formulation.internal;

import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.formulation.UnitModel;

/**
 * A unit in terms of its whole output, for the papers that use it. They assume pmin ≥ 0, so a
 * negative pmin is taken as 0 here, which shifts the output and changes no rule.
 *
 * @param m the unit's model
 */
public record Totals(UnitModel m) {
  /** The minimum output. */
  public double pmin() {
    return Math.max(0, m.unit().pmin());
  }

  /** The maximum output. */
  public double pmax() {
    return pmin() + m.unit().range();
  }

  /** The limit in the slot of a start. */
  public double startLimit() {
    return pmin() + m.unit().startLimit();
  }

  /** The limit on the output before a stop. */
  public double stopLimit() {
    return pmin() + m.unit().stopLimit();
  }

  /** The limit on output and reserve before a stop. */
  public double stopLimitWithReserve() {
    return pmin() + m.unit().stopLimitWithReserve();
  }

  /** The output in a slot. */
  public Linear output(int k) {
    return m.above(k).plus(pmin(), m.on(k));
  }

  /** Output and reserve in a slot: the papers' maximum available power. */
  public Linear available(int k) {
    return output(k).plus(m.reserve(k));
  }
}
