package org.gridbound.uc.internal.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.DistributedGenerator;
import org.gridbound.uc.data.Keyed;
import org.gridbound.uc.data.Load;
import org.gridbound.uc.data.Renewable;
import org.gridbound.uc.data.Unit;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.formulation.UnitSchedule;
import org.gridbound.uc.internal.model.Prices;
import org.gridbound.uc.internal.model.UcModel;
import org.gridbound.uc.internal.network.Islands;
import org.gridbound.uc.internal.network.Network;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.result.Schedule;

/** Writes a plan and its prices as the tables of a schedule. */
public final class Tables {
  private final Schedule.Builder schedule;
  private final Plan plan;
  private final Problem problem;
  private final Case grid;

  private Tables(Schedule.Builder schedule, Plan plan) {
    this.schedule = schedule;
    this.plan = plan;
    problem = plan.problem();
    grid = problem.grid();
  }

  /** Writes every variable and flow of a plan. */
  public static void write(Plan plan, Schedule.Builder schedule) {
    Tables tables = new Tables(schedule, plan);
    tables.units();
    tables.reserves(plan.output);
    tables.devices();
    tables.network();
  }

  /** Writes a point of the relaxation, where some variables no longer follow from the others. */
  public static void writeRelaxed(UcModel model, double[] point, Schedule.Builder schedule) {
    Plan plan = model.fractionalPlan(point);
    write(plan, schedule);
    Tables tables = new Tables(schedule, plan);
    double[][] start = tables.like(plan.on);
    double[][] stop = tables.like(plan.on);
    double[][] product = tables.like(plan.on);
    double[][] reserve = tables.like(plan.on);
    for (int g = 0; g < start.length; g++) {
      UnitSchedule unit = plan.unit(g);
      for (int k = 0; k < start[g].length; k++) {
        Linear written = model.start(g, k);
        start[g][k] = written == null ? unit.start(k) : written.at(point);
        stop[g][k] = unit.on(k - 1) - unit.on(k) + start[g][k];
        product[g][k] = model.product(g, k).at(point);
        reserve[g][k] = model.reserve(g, k).at(point);
      }
    }
    List<String> units = keys(tables.grid.units());
    schedule.table("vgd", units, start).table("wgd", units, stop);
    if (tables.grid.hasSystemReserve()) {
      schedule.table("r", units, reserve);
    }
    tables.reserves(product);
  }

  /** Writes the five prices. */
  public static void writePrices(Problem problem, Prices prices, Schedule.Builder schedule) {
    Islands islands = problem.network().islands();
    double[][] nodal = livePrices(problem, prices);
    double[][] energy = new double[nodal.length][];
    double[][] congestion = new double[energy.length][problem.slots()];
    for (int bus = 0; bus < energy.length; bus++) {
      energy[bus] = nodal[islands.reference(islands.of(bus))];
      for (int k = 0; k < problem.slots(); k++) {
        congestion[bus][k] = nodal[bus][k] - energy[bus][k];
      }
    }
    List<String> buses = keys(problem.grid().buses());
    List<String> lines = keys(problem.grid().lines());
    schedule.table("pi", buses, nodal);
    schedule.table("pie", buses, energy).table("pic", buses, congestion);
    schedule.table("mu1", lines, prices.lowerRating).table("mu2", lines, prices.upperRating);
  }

  /** An island with nothing in service has no price. */
  private static double[][] livePrices(Problem problem, Prices prices) {
    boolean[] live = new boolean[problem.balanceCount()];
    for (Unit unit : problem.grid().units()) {
      live[problem.balanceOf(unit.bus())] |= unit.inService();
    }
    for (Load load : problem.grid().loads()) {
      live[problem.balanceOf(load.bus())] |= load.inService() && load.p0() != 0;
    }
    for (Renewable source : problem.grid().renewables()) {
      live[problem.balanceOf(source.bus())] = true;
    }
    double[] none = new double[problem.slots()];
    Arrays.fill(none, Double.NaN);
    double[][] nodal = new double[prices.nodal.length][];
    for (int bus = 0; bus < nodal.length; bus++) {
      nodal[bus] = live[problem.balanceOf(bus)] ? prices.nodal[bus] : none;
    }
    return nodal;
  }

  private void units() {
    double[][] start = like(plan.on);
    double[][] stop = like(plan.on);
    double[][] reserve = like(plan.on);
    for (int g = 0; g < start.length; g++) {
      UnitSchedule unit = plan.unit(g);
      for (int k = 0; k < problem.slots(); k++) {
        start[g][k] = unit.start(k);
        stop[g][k] = unit.stop(k);
        reserve[g][k] = grid.hasSystemReserve() ? unit.reserve(k) : 0;
      }
    }
    List<String> units = keys(grid.units());
    schedule.table("pg", units, plan.output).table("ugd", units, plan.on);
    schedule.table("vgd", units, start).table("wgd", units, stop);
    if (grid.hasSystemReserve()) {
      schedule.table("r", units, reserve);
    }
  }

  private void reserves(double[][] product) {
    if (!grid.hasRegionalReserves()) {
      return;
    }
    double[][] spinning = like(product);
    double[][] standby = like(product);
    for (int g = 0; g < product.length; g++) {
      double capacity = problem.units().get(g).capacity();
      for (int k = 0; k < problem.slots(); k++) {
        spinning[g][k] = capacity * plan.on[g][k] - product[g][k];
        standby[g][k] = capacity - capacity * plan.on[g][k];
      }
    }
    List<String> units = keys(grid.units());
    schedule
        .table("zug", units, product)
        .table("prs", units, spinning)
        .table("prns", units, standby);
  }

  private void devices() {
    if (grid.hasShedding()) {
      schedule.table("pdu", keys(grid.loads()), plan.unserved);
    }
    if (!grid.renewables().isEmpty()) {
      schedule.table("pgr", keys(grid.renewables()), plan.renewable);
    }
    if (problem.routine().hasDistributedGeneration()) {
      List<DistributedGenerator> devices = grid.distributedGenerators();
      double[][] shares = new double[devices.size()][problem.slots()];
      for (int i = 0; i < shares.length; i++) {
        for (int k = 0; k < problem.slots(); k++) {
          shares[i][k] = devices.get(i).gammap() * plan.output[devices.get(i).unit()][k];
        }
      }
      schedule.table("pgdg", keys(devices), shares);
    }
    if (problem.routine().hasStorage()) {
      double[][] discharging = like(plan.charging);
      for (int s = 0; s < discharging.length; s++) {
        for (int k = 0; k < problem.slots(); k++) {
          discharging[s][k] = 1 - plan.charging[s][k];
        }
      }
      List<String> stores = keys(grid.stores());
      schedule.table("SOC", stores, plan.stateOfCharge);
      schedule.table("pce", stores, plan.charge).table("pde", stores, plan.discharge);
      schedule.table("zce", stores, plan.charge).table("zde", stores, plan.discharge);
      schedule.table("ucd", stores, plan.charging).table("udd", stores, discharging);
    }
  }

  private void network() {
    Network network = problem.network();
    double[][] flows = new double[network.lineCount()][problem.slots()];
    double[][] angles = new double[network.busCount()][problem.slots()];
    double[][] voltages = like(angles);
    for (int k = 0; k < problem.slots(); k++) {
      double[] injections = plan.injections(k);
      double[] flow = network.flows(injections);
      for (int line = 0; line < flow.length; line++) {
        flows[line][k] = flow[line];
      }
      double[] angle = network.angles(injections);
      for (int bus = 0; bus < angle.length; bus++) {
        angles[bus][k] = angle[bus];
        voltages[bus][k] = 1;
      }
    }
    List<String> buses = keys(grid.buses());
    schedule.table("plf", keys(grid.lines()), flows);
    schedule.table("aBus", buses, angles).table("vBus", buses, voltages);
  }

  private double[][] like(double[][] table) {
    return new double[table.length][problem.slots()];
  }

  private static List<String> keys(List<? extends Keyed> devices) {
    List<String> keys = new ArrayList<>(devices.size());
    for (Keyed device : devices) {
      keys.add(device.idx());
    }
    return keys;
  }
}
