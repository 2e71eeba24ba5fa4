package org.gridbound.uc.internal.model;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridbound.solver.model.Result;
import org.gridbound.solver.model.Row;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.options.LineRows;

/** The PTDF form: one balance for each island, and a dense row for each limit that is needed. */
final class PtdfRows implements NetworkRows {
  /** Beyond so many entries, even an export leaves out the limits that cannot bind. */
  private static final long MOST_UNSCREENED_ENTRIES = 5_000_000;

  /** An entry takes 12 bytes in a builder that doubles as it grows, and 12 more in the model. */
  private static final long BYTES_PER_ENTRY = 36;

  private final Draft draft;
  private final Problem problem;
  private final int slots;
  private final PtdfLimits limits;
  private final int[][] balanceRows;
  private final Map<Integer, Integer> lineRows = new LinkedHashMap<>();
  private final Map<Integer, Linear> flowColumns = new LinkedHashMap<>();

  PtdfRows(Draft draft, Injections[] injections) {
    this.draft = draft;
    problem = draft.problem;
    slots = injections.length;
    limits = new PtdfLimits(problem, injections);
    balanceRows = new int[slots][];
    for (int k = 0; k < slots; k++) {
      balanceRows[k] = balance(k, injections[k]);
    }
    BitSet written = limitsFromTheStart(injections);
    double[] factors = {};
    int line = -1;
    for (int at = written.nextSetBit(0); at >= 0; at = written.nextSetBit(at + 1)) {
      if (at / slots != line) {
        line = at / slots;
        boolean few = draft.form.lineRows() == LineRows.LAZY;
        factors = few ? problem.network().ptdfRow(line) : problem.network().uncachedPtdfRow(line);
      }
      write(line, at % slots, factors);
    }
  }

  private int[] balance(int k, Injections injections) {
    DraftRow[] balances = new DraftRow[problem.balanceCount()];
    for (int i = 0; i < balances.length; i++) {
      int reference = problem.network().islands().reference(i);
      String idx = balances.length == 1 ? "" : problem.grid().buses().get(reference).idx();
      balances[i] = draft.row("pb", idx, k).coupling();
    }
    DraftRow[] rowOfBus = new DraftRow[problem.network().busCount()];
    for (int bus = 0; bus < rowOfBus.length; bus++) {
      rowOfBus[bus] = balances[problem.balanceOf(bus)];
    }
    injections.addTo(rowOfBus);
    int[] rows = new int[balances.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = balances[i].end(0, 0);
    }
    return rows;
  }

  private BitSet limitsFromTheStart(Injections[] injections) {
    BitSet chosen = LineScreen.limits(problem, injections, false);
    if (draft.form.lineRows() == LineRows.LAZY) {
      if (!chosen.isEmpty()) {
        draft.builder.addGenerator(limits);
      }
      chosen.and(draft.restriction.watched());
      return chosen;
    }
    long width = injections[0].size;
    boolean large = width * chosen.cardinality() > MOST_UNSCREENED_ENTRIES;
    if (draft.form.lineRows() == LineRows.SCREENED || (large && !draft.form.isCompact())) {
      chosen = LineScreen.limits(problem, injections, true);
    }
    long entries = width * chosen.cardinality();
    if (entries * BYTES_PER_ENTRY > Runtime.getRuntime().maxMemory()) {
      throw new IllegalArgumentException(
          problem.grid().name()
              + ": written in full, the PTDF rows would have up to "
              + entries
              + " entries, which is too many for the JVM's memory; use the routine "
              + problem.routine().twin()
              + ", whose rows are sparse, or give the JVM more with -Xmx");
    }
    return chosen;
  }

  private void write(int line, int k, double[] factors) {
    Row row = limits.row(line, k, factors);
    String idx = problem.grid().lines().get(line).idx();
    boolean compact = draft.form.isCompact();
    DraftRow written = compact ? LineLimits.begin(draft, line, k) : draft.row("plfdef", idx, k);
    for (int i = 0; i < row.size(); i++) {
      written.term(row.column(i), row.coefficient(i));
    }
    if (compact) {
      lineRows.put(line * slots + k, written.end(row.lower(), row.upper()));
    } else {
      Linear flow = draft.continuous("plf", idx, k, -Draft.INFINITY, Draft.INFINITY);
      written.minus(flow).equalTo(-limits.fixedFlow(line, k, factors));
      LineLimits.writeNamed(draft, line, k, flow);
      flowColumns.put(line * slots + k, flow);
    }
  }

  @Override
  public int balanceRow(int bus, int slot) {
    return balanceRows[slot][problem.balanceOf(bus)];
  }

  @Override
  public int lineRow(int line, int slot) {
    return lineRows.getOrDefault(line * slots + slot, DraftRow.NO_ROW);
  }

  /** A p.u. of load at a bus raises the bounds of its balance by 1, and of a line by its factor. */
  @Override
  public void addPrices(Result result, Prices prices) {
    for (int bus = 0; bus < prices.nodal.length; bus++) {
      for (int k = 0; k < slots; k++) {
        int row = balanceRow(bus, k);
        prices.nodal[bus][k] += row == DraftRow.NO_ROW ? 0 : result.dual(row);
      }
    }
    for (Map.Entry<Integer, Integer> row : lineRows.entrySet()) {
      if (row.getValue() != DraftRow.NO_ROW) {
        addCongestion(row.getKey(), result.dual(row.getValue()), prices);
      }
    }
    int row = draft.builder.rowCount();
    for (Row generated : result.generatedRows()) {
      addCongestion((int) generated.tag(), result.dual(row++), prices);
    }
  }

  private void addCongestion(int lineAndSlot, double dual, Prices prices) {
    if (dual != 0) {
      int k = lineAndSlot % slots;
      prices.addLineDual(lineAndSlot / slots, k, dual);
      double[] factors = problem.network().ptdfRow(lineAndSlot / slots);
      for (int bus = 0; bus < factors.length; bus++) {
        prices.nodal[bus][k] += dual * factors[bus];
      }
    }
  }

  @Override
  public void lift(Plan plan, double[] point) {
    double[][] flows = new double[flowColumns.isEmpty() ? 0 : slots][];
    for (int k = 0; k < flows.length; k++) {
      flows[k] = problem.network().flows(plan.injections(k));
    }
    for (Map.Entry<Integer, Linear> flow : flowColumns.entrySet()) {
      Draft.assign(point, flow.getValue(), flows[flow.getKey() % slots][flow.getKey() / slots]);
    }
  }
}
