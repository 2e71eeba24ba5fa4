package org.gridbound.uc.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import org.gridbound.solver.model.Result;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.Line;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.network.FlowLimits;
import org.gridbound.uc.internal.network.Islands;
import org.gridbound.uc.internal.network.Network;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.options.LineRows;
import org.jspecify.annotations.Nullable;

/**
 * The angle form: a column for each bus's angle and a balance for each bus. A flow is b · (θ_from −
 * θ_to − phi), and has a column of its own only where it is named or b is too large for a row.
 *
 * <p>In the compact form a reference bus has the sum of its island's balances in place of its own.
 * That is the same system of equations, but flows cancel in the sum, so that cuts and propagation
 * can use it.
 */
final class AngleRows implements NetworkRows {
  private final Draft draft;
  private final Case grid;
  private final BitSet limited;
  private final Linear[][] angles;
  private final Linear[][] flowColumns;
  private final int[][] balanceRows;
  private final int[][] lineRows;

  AngleRows(Draft draft, Injections[] injections) {
    this.draft = draft;
    grid = draft.problem.grid();
    limited =
        LineScreen.limits(draft.problem, injections, draft.form.lineRows() == LineRows.SCREENED);
    angles = new Linear[injections.length][grid.buses().size()];
    balanceRows = new int[injections.length][grid.buses().size()];
    flowColumns = new Linear[injections.length][grid.lines().size()];
    lineRows = new int[injections.length][grid.lines().size()];
    for (int k = 0; k < injections.length; k++) {
      writeSlot(k, injections[k]);
    }
  }

  private void writeSlot(int k, Injections injections) {
    DraftRow[] balances = new DraftRow[grid.buses().size()];
    for (int bus = 0; bus < balances.length; bus++) {
      angles[k][bus] = angle(bus, k);
      balances[bus] = draft.row("pb", grid.buses().get(bus).idx(), k).coupling();
    }
    injections.addTo(balances);
    @Nullable DraftRow[] totals = new DraftRow[balances.length];
    for (int bus = 0; bus < totals.length; bus++) {
      totals[bus] = isTotal(reference(bus)) && !isTotal(bus) ? balances[reference(bus)] : null;
    }
    injections.addTo(totals);
    Arrays.fill(flowColumns[k], Linear.ZERO);
    Arrays.fill(lineRows[k], DraftRow.NO_ROW);
    for (int l = 0; l < grid.lines().size(); l++) {
      Line line = grid.lines().get(l);
      if (line.inService()) {
        Linear flow = flow(l, k);
        balances[line.from()].plus(isTotal(line.from()) ? 0 : -1, flow);
        balances[line.to()].plus(isTotal(line.to()) ? 0 : 1, flow);
        if (limited.get(l * angles.length + k)) {
          limit(l, k, flow);
        }
      }
    }
    for (int bus = 0; bus < balances.length; bus++) {
      balanceRows[k][bus] = balances[bus].end(0, 0);
    }
  }

  private int reference(int bus) {
    Islands islands = draft.problem.network().islands();
    return islands.reference(islands.of(bus));
  }

  /** Whether a bus's row is the sum of the balances of its island. */
  private boolean isTotal(int bus) {
    return draft.form.isCompact() && reference(bus) == bus;
  }

  private Linear angle(int bus, int k) {
    boolean reference = reference(bus) == bus;
    if (reference && (draft.form.isCompact() || grid.lines().isEmpty())) {
      return Linear.ZERO;
    }
    String idx = grid.buses().get(bus).idx();
    Linear angle = draft.continuous("aBus", idx, k, -Draft.INFINITY, Draft.INFINITY);
    if (reference) {
      draft.row("sbus", idx, k).plus(angle).equalTo(0);
    }
    return angle;
  }

  private Linear flow(int l, int k) {
    Line line = grid.lines().get(l);
    Linear drop = angles[k][line.from()].minus(angles[k][line.to()]).minus(Linear.of(line.phi()));
    if (draft.form.isCompact() && Math.abs(line.b()) <= Network.STIFF) {
      return drop.times(line.b());
    }
    Linear flow = draft.continuous("plf", line.idx(), k, -Draft.INFINITY, Draft.INFINITY);
    double scale = Math.min(1, Network.STIFF / Math.abs(line.b()));
    draft.row("plfdef", line.idx(), k).plus(scale, flow).minus(scale * line.b(), drop).equalTo(0);
    flowColumns[k][l] = flow;
    return flow;
  }

  private void limit(int l, int k, Linear flow) {
    if (!draft.form.isCompact()) {
      LineLimits.writeNamed(draft, l, k, flow);
      return;
    }
    FlowLimits limits = draft.problem.flowLimits(l);
    boolean lazy = draft.form.lineRows() == LineRows.LAZY && !draft.restriction.isWatched(l, k);
    lineRows[k][l] =
        LineLimits.begin(draft, l, k).lazy(lazy).plus(1, flow).end(limits.lower(), limits.upper());
  }

  @Override
  public int balanceRow(int bus, int slot) {
    return balanceRows[slot][bus];
  }

  @Override
  public int lineRow(int line, int slot) {
    return lineRows[slot][line];
  }

  @Override
  public void addPrices(Result result, Prices prices) {
    for (int k = 0; k < angles.length; k++) {
      for (int bus = 0; bus < balanceRows[k].length; bus++) {
        int own = isTotal(bus) ? DraftRow.NO_ROW : balanceRows[k][bus];
        int total = balanceRows[k][reference(bus)];
        prices.nodal[bus][k] += own == DraftRow.NO_ROW ? 0 : result.dual(own);
        prices.nodal[bus][k] += total == DraftRow.NO_ROW ? 0 : result.dual(total);
      }
      for (int l = 0; l < lineRows[k].length; l++) {
        if (lineRows[k][l] != DraftRow.NO_ROW) {
          prices.addLineDual(l, k, result.dual(lineRows[k][l]));
        }
      }
    }
  }

  @Override
  public void lift(Plan plan, double[] point) {
    Network network = draft.problem.network();
    for (int k = 0; k < angles.length && network.lineCount() > 0; k++) {
      double[] injections = plan.injections(k);
      double[] theta = network.angles(injections);
      for (int bus = 0; bus < theta.length; bus++) {
        Draft.assign(point, angles[k][bus], theta[bus]);
      }
      double[] flows = network.flows(injections);
      for (int l = 0; l < flows.length; l++) {
        Draft.assign(point, flowColumns[k][l], flows[l]);
      }
    }
  }
}
