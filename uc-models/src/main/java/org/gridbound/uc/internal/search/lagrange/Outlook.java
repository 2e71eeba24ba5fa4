package org.gridbound.uc.internal.search.lagrange;

import java.util.Arrays;
import org.gridbound.uc.internal.search.bundle.Block;
import org.gridbound.uc.internal.search.device.UnitProgram;

/** The relaxation's view of each unit and slot, at the prices that gave its bound. */
public final class Outlook {
  private final Decomposition parts;
  private final double[] prices;
  private final double bound;
  private final double[][] meanOn;

  /**
   * By state, unit and slot. A unit's rows are computed when first asked for, which must not be
   * during a dive: its fixings would inflate them.
   */
  private final double[][][] regrets;

  Outlook(Decomposition parts, double[] prices, double bound) {
    this.parts = parts;
    this.prices = prices;
    this.bound = bound;
    meanOn = new double[parts.units][parts.problem.slots()];
    for (int g = 0; g < parts.units; g++) {
      for (int k = 0; k < meanOn[g].length; k++) {
        meanOn[g][k] = parts.meanOn(g, k);
      }
    }
    regrets = new double[2][parts.units][];
  }

  public double bound() {
    return bound;
  }

  /** The price of a region's spinning reserve, or of the system reserve as region 0. */
  public double spinningPrice(int region, int slot) {
    int row = parts.spinningRows[region][slot];
    return row < 0 ? 0 : prices[row];
  }

  /** The share of the relaxed solution in which the unit is on. */
  public double meanOn(int unit, int slot) {
    return meanOn[unit][slot];
  }

  /** Every schedule with this state costs at least so much more than the bound. */
  public double regret(int unit, int slot, boolean on) {
    if (regrets[0][unit] == null) {
      regrets[0][unit] = new double[parts.problem.slots()];
      regrets[1][unit] = new double[parts.problem.slots()];
      UnitProgram program = parts.programs[unit];
      if (program != null) {
        Block block = parts.blocks.get(unit);
        double[] all = Arrays.copyOf(prices, parts.rows.count());
        program.regrets(block.localPrices(all), regrets[1][unit], regrets[0][unit]);
      }
    }
    return regrets[on ? 1 : 0][unit][slot];
  }
}
