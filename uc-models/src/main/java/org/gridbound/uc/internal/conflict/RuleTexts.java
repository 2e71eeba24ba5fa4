package org.gridbound.uc.internal.conflict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.Keyed;
import org.gridbound.uc.data.Line;
import org.gridbound.uc.data.Store;
import org.gridbound.uc.data.Unit;
import org.gridbound.uc.internal.model.Label;
import org.gridbound.uc.internal.network.FlowLimits;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.RampLimits;
import org.gridbound.uc.internal.problem.StorageUnit;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.result.ConflictingRule;

/** Says what the rows of a conflict ask for, in the user's names and units. */
final class RuleTexts {
  /** Rows that only define one quantity by others; no user could change them. */
  private static final Set<String> DEFINITIONS =
      Set.of("pgdef", "plfdef", "sbus", "cdb", "vgdlb", "vgdub");

  private static final MathContext DIGITS = new MathContext(7);

  private final Problem problem;
  private final Case grid;

  RuleTexts(Problem problem) {
    this.problem = problem;
    grid = problem.grid();
  }

  /** The rules by slot. The balances of several buses in one slot are told as one. */
  List<ConflictingRule> describe(List<Label> labels) {
    Set<ConflictingRule> rules = new LinkedHashSet<>();
    for (int k = 0; k < problem.slots(); k++) {
      String slot = grid.slots().get(k);
      List<Label> balances = new ArrayList<>();
      for (Label label : labels) {
        if (label.slot() == k && label.name().equals("pb")) {
          balances.add(label);
        } else if (label.slot() == k && !DEFINITIONS.contains(label.name())) {
          String rule = label.name().matches("z[cd]e") ? label.name() + "3" : label.name();
          rules.add(new ConflictingRule(rule, label.device(), slot, text(label)));
        }
      }
      if (!balances.isEmpty()) {
        String device = balances.size() == 1 ? balances.get(0).device() : "";
        rules.add(new ConflictingRule("pb", device, slot, balance(balances, k)));
      }
    }
    return List.copyOf(rules);
  }

  private String balance(List<Label> balances, int k) {
    Set<String> named = new HashSet<>();
    balances.forEach(label -> named.add(label.device()));
    double demand = 0;
    int buses = 0;
    for (int bus = 0; bus < grid.buses().size(); bus++) {
      if (problem.isCopperPlate() || named.contains(grid.buses().get(bus).idx())) {
        demand += problem.demand(bus, k);
        buses++;
      }
    }
    return "supply must equal the demand of "
        + mw(demand)
        + (buses > 1 ? " at " + buses + " buses" : "");
  }

  private String text(Label label) {
    String idx = label.device();
    int k = label.slot();
    return switch (label.name()) {
      case "rsr" ->
          "the units that are on must keep "
              + mw(problem.spinningRequirement(position(grid.regions(), idx), k))
              + " of spinning reserve";
      case "rnsr" ->
          "the units that are off must have "
              + mw(problem.standbyRequirement(position(grid.regions(), idx), k))
              + " of capacity";
      case "reserves" -> "the units must keep " + mw(grid.systemReserve(k)) + " of reserve";
      case "pdumax" ->
          "at most " + mw(problem.sheddable(position(grid.loads(), idx), k)) + " may go unserved";
      case "pgrlb" -> "it gives at least " + mw(find(grid.renewables(), idx).pmin(k));
      case "pgrub" -> "it gives at most " + mw(find(grid.renewables(), idx).pmax(k));
      case "plflb", "plfub" -> "it carries at most " + mw(find(grid.lines(), idx).rateA());
      case "alflb", "alfub" ->
          angleLimit(position(grid.lines(), idx), label.name().equals("alfub"));
      case "cesd", "zce", "zde", "SOClb", "SOCub", "SOCr", "SOCb", "SOCb0", "tcdr", "tddr" ->
          storeRule(label.name(), problem.stores().get(position(grid.stores(), idx)));
      default -> unitRule(label.name(), position(grid.units(), idx), k);
    };
  }

  private String angleLimit(int position, boolean upper) {
    Line line = grid.lines().get(position);
    FlowLimits limits = problem.flowLimits(position);
    double flow = upper ? limits.upper() : limits.lower();
    return "its angle limit of "
        + number(Math.toDegrees(flow / line.b() + line.phi()))
        + " degrees keeps its flow "
        + (upper ? "below " : "above ")
        + mw(flow);
  }

  private String storeRule(String rule, StorageUnit unit) {
    Store store = unit.data();
    return switch (rule) {
      case "cesd" ->
          "its discharge less its charge is the output of " + grid.units().get(store.unit()).idx();
      case "SOClb" -> "it stays at least " + percent(store.socMin()) + " full";
      case "SOCub" -> "it stays at most " + percent(store.socMax()) + " full";
      case "SOCr" -> "it ends at least " + percent(store.socEnd()) + " full";
      case "SOCb0" -> "it begins " + percent(store.socInit()) + " full, of " + mwh(unit);
      case "SOCb" -> "its " + mwh(unit) + " fill and empty only by charging and discharging";
      case "tcdr" -> "it must go on charging, for " + hours(store.tdc()) + " in all";
      case "tddr" -> "it must go on discharging, for " + hours(store.tdd()) + " in all";
      default -> "it does not charge and discharge at once";
    };
  }

  private String unitRule(String rule, int position, int k) {
    ThermalUnit unit = problem.units().get(position);
    Unit data = grid.units().get(position);
    RampLimits ramps = unit.ramps();
    String from =
        k == 0 && unit.rampsFromInitialOutput() ? " from " + mw(data.initialOutput()) : "";
    return switch (rule) {
      case "pglb" -> "while on it gives at least " + mw(unit.pmin());
      case "pgub" -> "it gives at most " + mw(unit.pmin() + unit.range()) + ", and only while on";
      case "prsb" -> "its spinning reserve is what its output leaves of " + mw(unit.capacity());
      case "prnsb" -> "its non-spinning reserve is " + mw(unit.capacity()) + ", and only while off";
      case "don" -> "after a start it stays on for " + hours(data.minUp());
      case "doff" -> "after a stop it stays off for " + hours(data.minDown());
      case "don0" -> owed("on", data.initialHours(), data.minUp());
      case "doff0" -> owed("off", data.initialHours(), data.minDown());
      case "must_run" -> "it must run";
      case "out_of_service" -> "it is out of service";
      case "actv" -> "in the literal model it stays " + (unit.initiallyOn() ? "on" : "off");
      case "zuglb" -> "in the literal model its output cannot be negative";
      case "rgu" ->
          ramp("rises", ramps.up(), from)
              + "it starts at no more than "
              + mw(unit.pmin() + Math.min(unit.range(), ramps.start()));
      case "rgd" ->
          ramp("falls", ramps.down(), from)
              + "it stops from no more than "
              + mw(unit.pmin() + Math.min(unit.range(), ramps.stop()));
      case "ramp_shutdown_limit" ->
          "before a stop its output and reserve are at most " + mw(data.shutdownLimit());
      default -> throw new IllegalStateException("no text for the rule " + rule);
    };
  }

  private String ramp(String verb, double limit, String from) {
    return Double.isFinite(limit)
        ? "its output " + verb + " by at most " + mw(limit) + from + " in a slot, and "
        : "";
  }

  private static String owed(String state, double done, double least) {
    return "it has been "
        + state
        + " for "
        + hours(done)
        + " and must stay so for "
        + hours(least)
        + " in all";
  }

  private String mw(double perUnit) {
    return number(perUnit * grid.baseMva()) + " MW";
  }

  private String mwh(StorageUnit store) {
    return number(store.energy() * grid.baseMva()) + " MWh";
  }

  private static String hours(double hours) {
    return number(hours) + " h";
  }

  private static String percent(double share) {
    return number(100 * share) + "%";
  }

  private static String number(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  private static <T extends Keyed> T find(List<T> devices, String idx) {
    return devices.get(position(devices, idx));
  }

  private static int position(List<? extends Keyed> devices, String idx) {
    int position = 0;
    while (!devices.get(position).idx().equals(idx)) {
      position++;
    }
    return position;
  }
}
