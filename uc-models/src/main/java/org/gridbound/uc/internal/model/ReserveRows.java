package org.gridbound.uc.internal.model;

import java.util.Arrays;
import org.gridbound.solver.model.Result;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.options.BigM;

/**
 * The reserve requirements.
 *
 * <p>Where one requirement covers the whole system, the compact form adds the balance to its row.
 * The outputs cancel, and what is left says that the capacity on line covers load and reserve: a
 * shorter row, and the knapsack from which cuts are made.
 */
final class ReserveRows {
  /** {@code rsr} by region and slot, or the system reserve as the one region; -1 where absent. */
  final int[][] spinning;

  /** Whether the rows of {@link #spinning} have the balance added. */
  final boolean includeBalance;

  ReserveRows(Draft draft, UnitTerms[] units, Injections[] injections) {
    Case grid = draft.problem.grid();
    int regions = grid.hasRegionalReserves() ? grid.regions().size() : 1;
    boolean outputsCancel = !grid.hasRegionalReserves() || draft.form.bigM() == BigM.ELIMINATED;
    includeBalance = regions == 1 && draft.form.isCompact() && outputsCancel;
    spinning = new int[regions][grid.slotCount()];

    for (int region = 0; region < regions; region++) {
      Arrays.fill(spinning[region], DraftRow.NO_ROW);

      for (int k = 0; k < grid.slotCount(); k++) {
        if (grid.hasRegionalReserves()) {
          writeRegion(draft, units, injections[k], region, k);
        } else if (grid.systemReserve(k) > 0) {
          DraftRow row = draft.row("reserves", "", k).coupling();
          for (UnitTerms unit : units) {
            row.plus(unit.model.reserve(k));
          }
          spinning[0][k] = end(row, injections[k], grid.systemReserve(k));
        }
      }
    }
  }

  private void writeRegion(Draft draft, UnitTerms[] units, Injections net, int region, int k) {
    String idx = draft.problem.grid().regions().get(region).idx();
    double needed = draft.problem.spinningRequirement(region, k);
    if (needed > 0) {
      DraftRow row = draft.row("rsr", idx, k).coupling();
      for (UnitTerms unit : units) {
        row.plus(unit.model.unit().region() == region ? 1 : 0, unit.spinning[k]);
      }
      spinning[region][k] = end(row, net, needed);
    }
    needed = draft.problem.standbyRequirement(region, k);
    if (needed > 0) {
      DraftRow row = draft.row("rnsr", idx, k).coupling();
      for (UnitTerms unit : units) {
        row.plus(unit.model.unit().region() == region ? 1 : 0, unit.standby[k]);
      }
      row.end(needed, Draft.INFINITY);
    }
  }

  private int end(DraftRow row, Injections net, double needed) {
    if (includeBalance) {
      DraftRow[] everywhere = new DraftRow[net.constant.length];
      Arrays.fill(everywhere, row);
      net.addTo(everywhere);
    }
    return row.end(needed, Draft.INFINITY);
  }

  /** Adds what the balance within these rows contributes to the price at every bus. */
  void addPrices(Result result, Prices prices) {
    for (int k = 0; k < spinning[0].length && includeBalance; k++) {
      if (spinning[0][k] != DraftRow.NO_ROW) {
        for (double[] bus : prices.nodal) {
          bus[k] += result.dual(spinning[0][k]);
        }
      }
    }
  }
}
