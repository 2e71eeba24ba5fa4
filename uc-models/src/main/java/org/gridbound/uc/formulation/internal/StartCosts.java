package org.gridbound.uc.formulation.internal;

import org.gridbound.uc.formulation.ColumnValue;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.formulation.UnitModel;
import org.gridbound.uc.formulation.UnitRules;

/** Start-up costs as one column a slot, which lies above a row for each tier. */
public final class StartCosts {
  private StartCosts() {}

  /** A function that is 1 at a start after at least {@code lag} slots off, and otherwise ≤ 0. */
  @FunctionalInterface
  public interface ColdStart {
    /** The function for one slot and lag. */
    Linear in(int slot, int lag);
  }

  /** Charges {@code base} on each vgd, and the rest of each tier's cost through the column. */
  public static void above(UnitModel m, double base, ColdStart coldStart) {
    UnitRules unit = m.unit();
    for (int k = 0; k < m.slots(); k++) {
      if (base != 0) {
        m.cost(base, m.start(k));
      }
      int slot = k;
      double most = unit.startCost(unit.coldestTier(k)) - base;
      if (most > 0) {
        ColumnValue value = s -> s.tier(slot) < 0 ? 0 : unit.startCost(s.tier(slot)) - base;
        Linear cost = m.continuous("csu", k, most, value);
        m.cost(1, cost);
        for (int tier = 0; tier <= unit.coldestTier(k); tier++) {
          m.row("csulb", tier + 1, k)
              .plus(cost)
              .minus(unit.startCost(tier) - base, coldStart.in(k, unit.lag(tier)))
              .atLeast(0);
        }
      }
    }
  }

  /** Σ ugd over so many slots before this one. */
  public static Linear recentlyOn(UnitModel m, int k, int slots) {
    Linear sum = Linear.ZERO;
    for (int i = 1; i <= Math.min(slots, k + 1); i++) {
      sum = sum.plus(m.on(k - i));
    }
    return sum;
  }
}
