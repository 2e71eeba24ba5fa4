package org.gridbound.uc.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridbound.uc.data.InvalidCaseException.Fault;

/**
 * What makes a case valid. Readers rely on these rules too, and translate each fault to its place
 * in the file. A comparison of two values passes where one is NaN, so one mistake is one fault.
 */
final class CaseRules {
  /** Below this x · tap counts as zero: its inverse would swamp every other susceptance. */
  private static final double LEAST_REACTANCE = 1e-12;

  private final CaseBuilder data;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<Class<?>, Set<String>> keys = new HashMap<>();

  CaseRules(CaseBuilder data) {
    this.data = data;
  }

  void enforce() {
    whole(new Inspection(faults, Case.class, 0, data.name));
    for (int i = 0; i < data.regions.size(); i++) {
      region(data.regions.get(i), inspect(data.regions, i));
    }
    for (int i = 0; i < data.buses.size(); i++) {
      inspect(data.buses, i).refersTo("region", data.buses.get(i).region(), data.regions);
    }
    for (int i = 0; i < data.units.size(); i++) {
      unit(data.units.get(i), inspect(data.units, i));
    }
    for (int i = 0; i < data.loads.size(); i++) {
      load(data.loads.get(i), inspect(data.loads, i));
    }
    for (int i = 0; i < data.lines.size(); i++) {
      line(data.lines.get(i), inspect(data.lines, i));
    }
    for (int i = 0; i < data.shunts.size(); i++) {
      Inspection it = inspect(data.shunts, i);
      it.refersTo("bus", data.shunts.get(i).bus(), data.buses);
      it.finite("g", data.shunts.get(i).g());
    }
    for (int i = 0; i < data.distributedGenerators.size(); i++) {
      Inspection it = inspect(data.distributedGenerators, i);
      it.refersTo("unit", data.distributedGenerators.get(i).unit(), data.units);
      it.finite("gammap", data.distributedGenerators.get(i).gammap());
    }
    Set<Integer> storeUnits = new HashSet<>();
    for (int i = 0; i < data.stores.size(); i++) {
      store(data.stores.get(i), inspect(data.stores, i), storeUnits);
    }
    for (int i = 0; i < data.renewables.size(); i++) {
      renewable(data.renewables.get(i), inspect(data.renewables, i));
    }
    if (!faults.isEmpty()) {
      throw new InvalidCaseException(faults);
    }
  }

  private Inspection inspect(List<? extends Keyed> parts, int position) {
    Keyed part = parts.get(position);
    // Stores and distributed generators share the keys of pgdg.
    Class<?> keySpace = part instanceof Store ? DistributedGenerator.class : part.getClass();
    Set<String> taken = keys.get(keySpace);
    if (taken == null) {
      taken = new HashSet<>();
      keys.put(keySpace, taken);
    }
    Inspection it = new Inspection(faults, part.getClass(), position, part.idx());
    it.uniqueAmong(taken);
    return it;
  }

  private void whole(Inspection it) {
    it.positive("baseMva", data.baseMva);
    int slots = data.slots.size();
    if (slots == 0) {
      it.fail("slots", "expected at least one slot");
    } else if (new HashSet<>(data.slots).size() < slots) {
      it.fail("slots", "expected a different name for each slot");
    }
    if (data.buses.isEmpty()) {
      it.fail("buses", "expected at least one bus");
    }
    if (data.systemReserve.length > 0) {
      it.series("systemReserve", data.systemReserve, slots);
    }
    long parts =
        (long) data.regions.size()
            + data.buses.size()
            + data.units.size()
            + data.loads.size()
            + data.lines.size()
            + data.shunts.size()
            + data.distributedGenerators.size()
            + data.stores.size()
            + data.renewables.size();
    if (parts * slots > Case.MAX_SIZE) {
      it.fail(
          "slots", slots + " slots x " + parts + " devices is over the limit of " + Case.MAX_SIZE);
    }
  }

  private void region(Region region, Inspection it) {
    it.notNegative("spinningShare", region.spinningShare());
    it.notNegative("nonSpinningShare", region.nonSpinningShare());
    if (region.loadFactors().length > 0) {
      it.series("loadFactors", region.loadFactors(), data.slots.size());
    }
  }

  private void unit(Unit unit, Inspection it) {
    it.refersTo("bus", unit.bus(), data.buses);
    it.finite("pmin", unit.pmin());
    it.finite("pmax", unit.pmax());
    if (unit.pmin() > unit.pmax()) {
      it.fail(
          "pmin", "expected pmin <= pmax, found " + unit.pmin() + " > " + unit.pmax() + " p.u.");
    }
    it.finite("p0", unit.p0());
    it.limit("initialHours", unit.initialHours());
    it.notNegative("minUp", unit.minUp());
    it.notNegative("minDown", unit.minDown());
    it.limit("r30", unit.r30());
    it.limit("rampUp", unit.rampUp());
    it.limit("rampDown", unit.rampDown());
    it.limit("startupLimit", unit.startupLimit());
    it.limit("shutdownLimit", unit.shutdownLimit());
    if (unit.cost() instanceof PolynomialCost cost) {
      it.notNegative("c2", cost.c2());
      it.finite("c1", cost.c1());
      it.finite("c0", cost.c0());
    }
    tiers(unit.startupTiers(), it);
    it.finite("csd", unit.csd());
    it.finite("csr", unit.csr());
    it.finite("cnsr", unit.cnsr());
  }

  private static void tiers(List<StartupTier> tiers, Inspection it) {
    if (tiers.isEmpty()) {
      it.fail("startupTiers", "expected at least one tier");
    }
    for (int s = 0; s < tiers.size(); s++) {
      StartupTier tier = tiers.get(s);
      it.notNegative("startupTiers", tier.lag());
      it.finite("startupTiers", tier.cost());
      if (s > 0 && tier.lag() <= tiers.get(s - 1).lag()) {
        it.fail("startupTiers", "expected each lag to be longer than the one before");
      } else if (s > 0 && tier.cost() < tiers.get(s - 1).cost()) {
        it.fail("startupTiers", "expected a start to cost no less after a longer lag");
      }
    }
  }

  private void load(Load load, Inspection it) {
    it.refersTo("bus", load.bus(), data.buses);
    it.finite("p0", load.p0());
    it.share("sheddableShare", load.sheddableShare());
    it.finite("cdp", load.cdp());
  }

  private void line(Line line, Inspection it) {
    it.refersTo("from", line.from(), data.buses);
    if (it.refersTo("to", line.to(), data.buses) && line.inService() && line.from() == line.to()) {
      it.fail("to", "expected two different buses");
    }
    it.positive("tap", line.tap());
    if (it.finite("x", line.x())
        && line.inService()
        && line.tap() > 0
        && Math.abs(line.x() * line.tap()) < LEAST_REACTANCE) {
      it.fail("x", "expected a reactance that is not zero");
    }
    it.finite("phi", line.phi());
    it.limit("rateA", line.rateA());
    if (line.amin() != Double.NEGATIVE_INFINITY) {
      it.finite("amin", line.amin());
    }
    if (line.amax() != Double.POSITIVE_INFINITY) {
      it.finite("amax", line.amax());
    }
    if (line.amin() > line.amax()) {
      it.fail("amin", "expected amin <= amax");
    }
  }

  private void store(Store store, Inspection it, Set<Integer> storeUnits) {
    if (it.refersTo("unit", store.unit(), data.units)) {
      Unit unit = data.units.get(store.unit());
      if (!storeUnits.add(store.unit())) {
        it.fail("unit", "expected a generator of its own, but another store has " + unit.idx());
      } else if (!(unit.cost() instanceof PolynomialCost)) {
        it.fail("unit", "expected a generator with a polynomial cost");
      }
    }
    it.positive("en", store.en());
    it.finite("gammap", store.gammap());
    it.share("socMin", store.socMin());
    it.share("socMax", store.socMax());
    if (store.socMin() > store.socMax()) {
      it.fail(
          "socMin", "expected SOCmin <= SOCmax, found " + store.socMin() + " > " + store.socMax());
    }
    it.share("socInit", store.socInit());
    it.share("socEnd", store.socEnd());
    it.efficiency("etaC", store.etaC());
    it.efficiency("etaD", store.etaD());
    it.finite("cesdc", store.cesdc());
    it.finite("cesdd", store.cesdd());
    it.notNegative("tdc", store.tdc());
    it.notNegative("tdd", store.tdd());
    it.notNegative("tdc0", store.tdc0());
    it.notNegative("tdd0", store.tdd0());
    if (store.tdc0() > 0 && store.tdd0() > 0) {
      it.fail(
          "tdd0", "expected tdc0 or tdd0 to be 0: a store does not charge and discharge at once");
    }
  }

  private void renewable(Renewable source, Inspection it) {
    it.refersTo("bus", source.bus(), data.buses);
    int slots = data.slots.size();
    boolean hasLower = it.series("pmin", source.lowerLimits(), slots);
    if (it.series("pmax", source.upperLimits(), slots) && hasLower) {
      for (int k = 0; k < slots; k++) {
        if (source.pmin(k) > source.pmax(k)) {
          it.fail("pmin", "expected pmin <= pmax in slot " + data.slots.get(k));
          return;
        }
      }
    }
  }
}
