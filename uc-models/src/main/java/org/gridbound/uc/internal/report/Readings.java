package org.gridbound.uc.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.Line;
import org.gridbound.uc.data.Shunt;
import org.gridbound.uc.result.Schedule;
import org.gridbound.uc.result.Table;

/** A schedule in the units that people read: MW and $/MWh, one number a slot. */
final class Readings {
  /** A line this close to its rating counts as full: ten times the 1e-6 p.u. of a schedule. */
  private static final double AT_LIMIT = 1e-5;

  /** The flow on a rated line, as a share of its rating in each slot. */
  record Loading(String line, double ratingMw, double[] share, double peak, int slotsAtLimit) {}

  private final Case data;
  private final Schedule schedule;
  private final int slots;

  Readings(Case data, Schedule schedule) {
    this.data = data;
    this.schedule = schedule;
    this.slots = schedule.slots().size();
  }

  /** The demand in MW, shunts included, before any is shed. */
  double[] load() {
    double shunts = 0;
    for (Shunt shunt : data.shunts()) {
      shunts += shunt.inService() ? shunt.g() : 0;
    }
    double[] load = new double[slots];
    for (int slot = 0; slot < slots; slot++) {
      double total = shunts;
      for (int d = 0; d < data.loads().size(); d++) {
        total += data.pds(d, slot);
      }
      load[slot] = total * data.baseMva();
    }
    return load;
  }

  /** A quantity summed over its devices; zeros where the schedule does not have it. */
  double[] sum(String name) {
    double[] sum = new double[slots];
    if (schedule.has(name)) {
      Table table = schedule.table(name);
      for (int device = 0; device < table.devices().size(); device++) {
        for (int slot = 0; slot < slots; slot++) {
          sum[slot] += table.get(device, slot);
        }
      }
    }
    return sum;
  }

  /** A power summed over its devices, in MW. */
  double[] megawatts(String name) {
    return scaled(sum(name), schedule.baseMva());
  }

  /** The output of one unit, in MW. */
  double[] output(String unit) {
    return scaled(schedule.table("pg").row(unit), schedule.baseMva());
  }

  /** The MWh in a series of MW. */
  double energy(double[] megawatts) {
    return total(megawatts) * schedule.interval();
  }

  /** Whether the schedule has a quantity for at least one device. */
  boolean has(String name) {
    return schedule.has(name) && !schedule.table(name).devices().isEmpty();
  }

  /** The price at one bus, in $/MWh. */
  double[] price(String bus) {
    return scaled(schedule.table("pi").row(bus), dollarsPerMwh());
  }

  /** The lowest and the highest price over the buses, in $/MWh; NaN where there is none. */
  double[][] priceRange() {
    Table pi = schedule.table("pi");
    double[][] range = new double[2][slots];
    for (int slot = 0; slot < slots; slot++) {
      double lowest = Double.NaN;
      double highest = Double.NaN;
      for (int bus = 0; bus < pi.devices().size(); bus++) {
        double price = pi.get(bus, slot) * dollarsPerMwh();
        lowest = Double.isNaN(lowest) || price < lowest ? price : lowest;
        highest = Double.isNaN(highest) || price > highest ? price : highest;
      }
      range[0][slot] = lowest;
      range[1][slot] = highest;
    }
    return range;
  }

  /** The rated lines in service: first those that are full for longest, then by their peak. */
  List<Loading> loadings() {
    List<Loading> loadings = new ArrayList<>();
    for (Line line : has("plf") ? data.lines() : List.<Line>of()) {
      if (line.inService() && line.rateA() > 0 && Double.isFinite(line.rateA())) {
        double[] share = schedule.table("plf").row(line.idx());
        double peak = 0;
        int slotsAtLimit = 0;
        for (int slot = 0; slot < slots; slot++) {
          slotsAtLimit += Math.abs(share[slot]) >= line.rateA() - AT_LIMIT ? 1 : 0;
          share[slot] = Math.abs(share[slot]) / line.rateA();
          peak = Math.max(peak, share[slot]);
        }
        loadings.add(
            new Loading(line.idx(), line.rateA() * data.baseMva(), share, peak, slotsAtLimit));
      }
    }
    loadings.sort(
        Comparator.comparingInt(Loading::slotsAtLimit)
            .thenComparingDouble(Loading::peak)
            .reversed());
    return loadings;
  }

  private double dollarsPerMwh() {
    return 1 / (schedule.baseMva() * schedule.interval());
  }

  static double total(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }

  static double[] scaled(double[] values, double factor) {
    double[] scaled = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      scaled[i] = values[i] * factor;
    }
    return scaled;
  }
}
