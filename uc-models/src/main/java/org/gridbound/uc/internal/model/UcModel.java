package org.gridbound.uc.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Result;
import org.gridbound.uc.data.DistributedGenerator;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A problem written as a solver's {@link Model}, with the way between its columns and a {@link
 * Plan}. Quantities are affine functions of the columns: {@link Linear#asColumn} gives the index of
 * one that is a column, and one that is fixed is a constant. A row that is absent has the index -1.
 */
public final class UcModel {
  private final Problem problem;
  private final UnitTerms[] units;
  private final StoreRows[] stores;
  private final Shedding shedding;
  private final List<RenewablePool> renewables;
  private final ReserveRows reserves;
  private final NetworkRows network;
  private final List<Linear> distributed = new ArrayList<>();
  private final Labels rowLabels;
  private final Model model;

  private UcModel(Problem problem, Form form, Restriction restriction) {
    this.problem = problem;
    Draft draft = new Draft(problem, form, restriction);
    units = new UnitTerms[problem.units().size()];
    for (int g = 0; g < units.length; g++) {
      units[g] = new UnitTerms(draft, g);
    }
    stores = new StoreRows[problem.stores().size()];
    if (stores.length > 0) {
      IslandRange island = new IslandRange(draft, units);
      for (int s = 0; s < stores.length; s++) {
        stores[s] = new StoreRows(draft, s, units[problem.stores().get(s).data().unit()], island);
      }
    }
    shedding = new Shedding(draft);
    renewables = RenewablePool.write(draft);
    Injections[] injections = new Injections[problem.slots()];
    for (int k = 0; k < injections.length; k++) {
      injections[k] = new Injections(draft, k, units, shedding, renewables);
    }
    boolean ptdf = form.ptdf() || problem.isCopperPlate();
    network = ptdf ? new PtdfRows(draft, injections) : new AngleRows(draft, injections);
    reserves = new ReserveRows(draft, units, injections);
    if (form.style() == Form.Style.NAMED && problem.routine().hasDistributedGeneration()) {
      writeDistributed(draft);
    }
    rowLabels = draft.rowLabels;
    model = draft.finish();
  }

  /** The model to solve, in the form that the problem's options ask for. */
  public static UcModel whole(Problem problem) {
    return new UcModel(problem, Form.of(problem, Form.Style.COMPACT), new Restriction(problem));
  }

  /**
   * The smallest model of the schedules within a restriction, whatever the options' formulation.
   * Its objective is that of the whole model.
   */
  public static UcModel restricted(Problem problem, Restriction restriction) {
    Form form = Form.smallest(Form.Style.COMPACT, restriction.usesPtdf());
    return new UcModel(problem, form, restriction);
  }

  /** The whole model for export: no row is lazy, and the quantities of a result are columns. */
  public static UcModel named(Problem problem) {
    return new UcModel(problem, Form.of(problem, Form.Style.NAMED), new Restriction(problem));
  }

  /** A model with the same schedules, but not their costs, in which each row is one rule. */
  public static UcModel plain(Problem problem) {
    return new UcModel(problem, Form.smallest(Form.Style.PLAIN, false), new Restriction(problem));
  }

  private void writeDistributed(Draft draft) {
    for (DistributedGenerator device : problem.grid().distributedGenerators()) {
      for (int k = 0; k < problem.slots(); k++) {
        Linear share = output(device.unit(), k).times(device.gammap());
        Linear column = draft.continuous("pgdg", device.idx(), k, -Draft.INFINITY, Draft.INFINITY);
        draft.row("cdgb", device.idx(), k).plus(column).minus(share).equalTo(0);
        distributed.add(column);
      }
    }
  }

  public Problem problem() {
    return problem;
  }

  public Model model() {
    return model;
  }

  /** {@code ugd}. It is a sum of two columns in the state-transition formulation. */
  public Linear on(int unit, int slot) {
    return units[unit].model.on(slot);
  }

  /** {@code vgd}, or null where the formulation has no need of it. */
  public @Nullable Linear start(int unit, int slot) {
    return units[unit].model.startIfWritten(slot);
  }

  /** {@code pg}. */
  public Linear output(int unit, int slot) {
    return units[unit].output[slot];
  }

  /** {@code zug}. */
  public Linear product(int unit, int slot) {
    return units[unit].product[slot];
  }

  /** The reserve r of a pglib-uc case; 0 in a slot that needs none. */
  public Linear reserve(int unit, int slot) {
    return units[unit].model.reserve(slot);
  }

  /** {@code pdu}. */
  public Linear unserved(int load, int slot) {
    return shedding.unserved[load][slot];
  }

  /**
   * The row "net injections = 0" of a bus's island. In the angle form only a reference bus has that
   * row, and any other bus its own balance.
   */
  public int balanceRow(int bus, int slot) {
    return network.balanceRow(bus, slot);
  }

  /** The row "lower ≤ flow ≤ upper" of a line, unless it is left to the generator. */
  public int lineRow(int line, int slot) {
    return network.lineRow(line, slot);
  }

  /** The row {@code rsr} of a region, or the system reserve as region 0. */
  public int spinningRow(int region, int slot) {
    return reserves.spinning[region][slot];
  }

  /** Whether {@link #spinningRow} has all net injections added, so that the outputs cancel. */
  public boolean spinningRowsIncludeBalance() {
    return reserves.includeBalance;
  }

  public Label rowLabel(int row) {
    return rowLabels.get(row);
  }

  /**
   * The plan at a point whose states are whole. A store's mode is that of the greater of its two
   * powers, so a fractional mode does no harm unless the store both charges and discharges.
   */
  public Plan plan(double[] point) {
    return read(point, true);
  }

  /** The plan at a point of the relaxation, with its fractions. */
  public Plan fractionalPlan(double[] point) {
    return read(point, false);
  }

  private Plan read(double[] point, boolean whole) {
    Plan plan = new Plan(problem);
    for (int g = 0; g < units.length; g++) {
      for (int k = 0; k < problem.slots(); k++) {
        double on = on(g, k).at(point);
        plan.on[g][k] = whole ? (on > 0.5 ? 1 : 0) : on;
        plan.output[g][k] = whole && on <= 0.5 ? 0 : output(g, k).at(point);
      }
    }
    for (StoreRows store : stores) {
      store.read(point, plan, whole);
    }
    shedding.read(point, plan);
    for (RenewablePool pool : renewables) {
      pool.read(point, plan);
    }
    return plan;
  }

  /** The point of a plan. It is feasible and has the plan's cost if the plan is in this model. */
  public double[] lift(Plan plan) {
    double[] point = new double[model.columnCount()];
    for (int g = 0; g < units.length; g++) {
      units[g].model.lift(plan.unit(g), point);
    }
    for (StoreRows store : stores) {
      store.lift(plan, point);
    }
    shedding.lift(plan, point);
    for (RenewablePool pool : renewables) {
      pool.lift(plan, point);
    }
    network.lift(plan, point);
    for (int i = 0; i < distributed.size(); i++) {
      DistributedGenerator device = problem.grid().distributedGenerators().get(i / problem.slots());
      double output = plan.output[device.unit()][i % problem.slots()];
      Draft.assign(point, distributed.get(i), device.gammap() * output);
    }
    for (int col = 0; col < point.length; col++) {
      point[col] = Math.max(model.lower(col), Math.min(model.upper(col), point[col]));
    }
    return point;
  }

  /** The prices in a result of a whole or restricted model that has duals. */
  public Prices prices(Result result) {
    Prices prices = new Prices(problem);
    network.addPrices(result, prices);
    reserves.addPrices(result, prices);
    return prices;
  }
}
