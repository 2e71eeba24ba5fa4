package org.gridbound.uc.internal.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.PiecewiseLinearCost;
import org.gridbound.uc.data.PolynomialCost;
import org.gridbound.uc.data.Unit;
import org.gridbound.uc.formulation.CostCurve;
import org.gridbound.uc.formulation.UnitRules;
import org.gridbound.uc.options.ModelKind;
import org.gridbound.uc.options.UcOptions;

/**
 * A unit as one routine and model see it. Beyond its {@link UnitRules} it has what every
 * formulation shares: obligations, the initial output, and the regional reserves.
 *
 * <p>A slot costs {@code curve().at(q) + spinningPrice() · (capacity() − pg)} while it is on, and
 * {@code standbyPrice() · capacity()} while it is off.
 */
public final class ThermalUnit implements UnitRules {
  /** Limits that cross by less than this, in p.u., are equal but for rounding. */
  public static final double SAME_POWER = 1e-9;

  private final Unit data;
  private final int region;
  private final boolean initiallyOn;
  private final double pmin;
  private final double range;
  private final int minUp;
  private final int minDown;
  private final RampLimits ramps;
  private final CostCurve curve;
  private final StartTiers tiers;
  private final double capacity;
  private final double reserveHours;
  private final List<Obligation> obligations = new ArrayList<>();

  /**
   * Normalises a unit.
   *
   * @param guessedOff whether the literal model's guess overwrites its initial state
   * @param ofStore whether it is the generator of a store, in a routine with storage
   */
  ThermalUnit(Case grid, Unit data, UcOptions options, boolean guessedOff, boolean ofStore) {
    this.data = data;
    boolean literal = options.model() == ModelKind.LITERAL;
    double t = options.interval();
    int slots = grid.slotCount();
    region = grid.regionOf(data.bus());
    initiallyOn = data.initiallyOn() && !guessedOff;
    pmin = literal ? Math.max(0, data.pmine()) : data.pmine();
    double pmax = Math.max(pmin, data.pmaxe());
    range = pmax - pmin;
    minUp = literal ? 1 : Math.max(1, Slots.covering(data.minUp(), t, slots));
    minDown = literal ? 1 : Math.max(1, Slots.covering(data.minDown(), t, slots));
    ramps = literal ? RampLimits.NONE : RampLimits.of(data, grid.convention(), t);
    tiers = new StartTiers(data, t, minDown);
    boolean reserves = grid.hasRegionalReserves() && data.inService();
    capacity = reserves ? data.pmax() : 0;
    reserveHours = reserves ? t : 0;
    if (data.cost() instanceof PolynomialCost cost) {
      double c2 = ofStore ? 0 : (literal ? t * t : t) * cost.c2();
      double c1 = ofStore ? 0 : t * cost.c1();
      curve = UnitCurves.polynomial(c2, c1, literal ? cost.c0() : t * cost.c0(), pmin, pmax);
    } else {
      curve = UnitCurves.piecewise((PiecewiseLinearCost) data.cost(), t, pmin, pmax);
    }
    if (literal) {
      oblige("actv", initiallyOn, slots);
    } else {
      double owed = (initiallyOn ? data.minUp() : data.minDown()) - data.initialHours();
      oblige(initiallyOn ? "don0" : "doff0", initiallyOn, Slots.covering(owed, t, slots));
    }
    oblige("must_run", true, data.mustRun() ? slots : 0);
    oblige("out_of_service", false, data.inService() ? 0 : slots);
    oblige("zuglb", false, pmin > data.pmaxe() + SAME_POWER ? slots : 0);
    // Neither reserve may be negative, which a set point above pmax or a negative pmax would cause.
    oblige("prsb", false, reserves && pmin > capacity + SAME_POWER ? slots : 0);
    oblige("prnsb", true, capacity < 0 ? slots : 0);
  }

  private void oblige(String rule, boolean on, int slots) {
    if (slots > 0) {
      obligations.add(new Obligation(rule, on, slots));
    }
  }

  public String idx() {
    return data.idx();
  }

  public int bus() {
    return data.bus();
  }

  public int region() {
    return region;
  }

  /** The rules that fix its state. They may contradict each other, and the case is infeasible. */
  public List<Obligation> obligations() {
    return Collections.unmodifiableList(obligations);
  }

  /** For how many slots from the first it is obliged to be in this state. */
  public int obligedSlots(boolean on) {
    int slots = 0;
    for (Obligation obligation : obligations) {
      slots = obligation.on() == on ? Math.max(slots, obligation.slots()) : slots;
    }
    return slots;
  }

  @Override
  public double pmin() {
    return pmin;
  }

  @Override
  public double range() {
    return range;
  }

  @Override
  public boolean initiallyOn() {
    return initiallyOn;
  }

  /** Whether it begins on at a known output, from which it ramps into the first slot. */
  public boolean rampsFromInitialOutput() {
    return initiallyOn && data.initialOutputKnown();
  }

  @Override
  public boolean rampsIntoFirstSlot() {
    return !initiallyOn || data.initialOutputKnown();
  }

  /** q before the first slot. */
  public double initialAbove() {
    return initiallyOn ? within(data.initialOutput() - pmin) : 0;
  }

  @Override
  public int minUp() {
    return minUp;
  }

  @Override
  public int minDown() {
    return minDown;
  }

  /** The ramp rules before they are cut to the range. */
  public RampLimits ramps() {
    return ramps;
  }

  @Override
  public double rampUp() {
    return within(ramps.up());
  }

  @Override
  public double rampDown() {
    return within(ramps.down());
  }

  @Override
  public double startLimit() {
    return within(ramps.start());
  }

  @Override
  public double stopLimit() {
    return within(ramps.stop());
  }

  @Override
  public double stopLimitWithReserve() {
    return within(ramps.stopWithReserve());
  }

  /** The least q at a start and before a stop: positive where pmin is below minus one ramp. */
  public double switchFloor() {
    return within(ramps.floor());
  }

  /** Whether any output meets the limits of a start. */
  public boolean canStart() {
    return ramps.floor() <= Math.min(range, ramps.start()) + SAME_POWER;
  }

  /** Whether any output meets the limits before a stop. */
  public boolean canStop() {
    return ramps.floor() <= Math.min(range, ramps.stop()) + SAME_POWER;
  }

  private double within(double q) {
    if (q >= range - SAME_POWER) {
      return range;
    }
    return q <= SAME_POWER ? 0 : q;
  }

  @Override
  public CostCurve curve() {
    return curve;
  }

  @Override
  public int tiers() {
    return tiers.count();
  }

  @Override
  public int lag(int tier) {
    return tiers.lag(tier);
  }

  @Override
  public double startCost(int tier) {
    return tiers.cost(tier);
  }

  @Override
  public int tierAfter(int slotsOff) {
    return tiers.after(slotsOff);
  }

  @Override
  public int coldestTier(int slot) {
    return initiallyOn ? tiers.after(slot) : tiers.ofFirstStart(slot);
  }

  @Override
  public double stopCost() {
    return data.csd();
  }

  /** The pmax from which {@code prs} and {@code prns} count; 0 in a case without them. */
  public double capacity() {
    return capacity;
  }

  /** The cost of a p.u. of {@code prs} for one slot. */
  public double spinningPrice() {
    return reserveHours * data.csr();
  }

  /** The cost of a p.u. of {@code prns} for one slot. */
  public double standbyPrice() {
    return reserveHours * data.cnsr();
  }
}
