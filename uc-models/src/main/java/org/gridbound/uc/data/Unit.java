package org.gridbound.uc.data;

import java.util.List;

/**
 * A generating unit. Power is per unit, time is in hours and money is in dollars.
 *
 * <p>Which ramp limits apply is a matter of the case's {@link Convention}. A limit that does not
 * exist is infinite.
 */
public final class Unit implements Keyed {
  private final String idx;
  private final int bus;
  private double pmin;
  private double pmax;
  private boolean inService = true;
  private boolean slack;
  private boolean controllable = true;
  private boolean mustRun;
  private boolean initiallyOn = true;
  private double initialHours = Double.POSITIVE_INFINITY;
  private double p0;
  private boolean initialOutputKnown = true;
  private double minUp;
  private double minDown;
  private double r30 = Double.POSITIVE_INFINITY;
  private double rampUp = Double.POSITIVE_INFINITY;
  private double rampDown = Double.POSITIVE_INFINITY;
  private double startupLimit = Double.POSITIVE_INFINITY;
  private double shutdownLimit = Double.POSITIVE_INFINITY;
  private ProductionCost cost = new PolynomialCost(0, 0, 0);
  private List<StartupTier> startupTiers = List.of(new StartupTier(0, 0));
  private double csd;
  private double csr;
  private double cnsr;

  private Unit(String idx, int bus, double pmin, double pmax) {
    this.idx = idx;
    this.bus = bus;
    this.pmin = pmin;
    this.pmax = pmax;
  }

  /** A controllable unit that starts on with p0 = 0, costs nothing and has no other limit. */
  public static Unit of(String idx, int bus, double pmin, double pmax) {
    return new Unit(idx, bus, pmin, pmax);
  }

  @Override
  public String idx() {
    return idx;
  }

  /** The position of its bus in {@link Case#buses}. */
  public int bus() {
    return bus;
  }

  /** The least output while on; may be negative. The model uses {@link #pmine}. */
  public double pmin() {
    return pmin;
  }

  /** The capacity, from which reserves are counted. Output is limited by {@link #pmaxe}. */
  public double pmax() {
    return pmax;
  }

  /** False for a unit that is off in every slot, costs nothing and offers no reserve. */
  public boolean inService() {
    return inService;
  }

  /** Whether its bus is the angle reference of its island. The initial guess skips such units. */
  public boolean slack() {
    return slack;
  }

  /** False ({@code ctrl} = 0) for a unit that gives exactly {@link #p0} while on. */
  public boolean controllable() {
    return controllable;
  }

  /** Whether it is on in every slot. Never true out of service. */
  public boolean mustRun() {
    return mustRun && inService;
  }

  /** Its state before the first slot ({@code u}). Never true out of service. */
  public boolean initiallyOn() {
    return initiallyOn && inService;
  }

  /**
   * How long it has been in its initial state ({@code ton0} or {@code toff0}). Infinite where that
   * is unknown, which leaves no obligation and makes a first start a cold one.
   */
  public double initialHours() {
    return initialHours;
  }

  /** The set point as given; see {@link #initialOutput} and {@link #controllable}. */
  public double p0() {
    return p0;
  }

  /** False for a unit that starts on and has no ramp limit into the first slot. */
  public boolean initialOutputKnown() {
    return initialOutputKnown || !initiallyOn();
  }

  /** The minimum up time ({@code td1}). */
  public double minUp() {
    return minUp;
  }

  /** The minimum down time ({@code td2}). */
  public double minDown() {
    return minDown;
  }

  /** The ramp limit per hour in both directions, outside {@link Convention#PGLIB_UC}. */
  public double r30() {
    return r30;
  }

  /**
   * In {@link Convention#PGLIB_UC}, the most that output above pmin, with reserve, rises per hour.
   */
  public double rampUp() {
    return rampUp;
  }

  /** In {@link Convention#PGLIB_UC}, the most that output above pmin falls per hour. */
  public double rampDown() {
    return rampDown;
  }

  /** In {@link Convention#PGLIB_UC}, the most output and reserve in the slot of a start. */
  public double startupLimit() {
    return startupLimit;
  }

  /** In {@link Convention#PGLIB_UC}, the most output and reserve in the slot before a stop. */
  public double shutdownLimit() {
    return shutdownLimit;
  }

  /** The cost per hour while on. */
  public ProductionCost cost() {
    return cost;
  }

  /**
   * The start-up costs: at least one, by rising lag, and never falling in cost. A start pays the
   * last tier whose lag is at most the hours spent off, or the first tier if there is none.
   */
  public List<StartupTier> startupTiers() {
    return startupTiers;
  }

  /** The cost of a stop. */
  public double csd() {
    return csd;
  }

  /** The cost of spinning reserve per p.u. and hour, in {@link Convention#AMS}. */
  public double csr() {
    return csr;
  }

  /** The cost of non-spinning reserve per p.u. and hour, in {@link Convention#AMS}. */
  public double cnsr() {
    return cnsr;
  }

  /** The effective lower limit: pmin, or p0 where it is not controllable, or 0 out of service. */
  public double pmine() {
    return effective(pmin);
  }

  /** The effective upper limit: pmax, or p0 where it is not controllable, or 0 out of service. */
  public double pmaxe() {
    return effective(pmax);
  }

  private double effective(double limit) {
    if (!inService) {
      return 0;
    }
    return controllable ? limit : p0;
  }

  /**
   * The output before the first slot: 0 if off, else p0 clamped to the effective limits. It binds
   * only if {@link #initialOutputKnown}.
   */
  public double initialOutput() {
    return initiallyOn() ? Math.max(pmine(), Math.min(pmaxe(), p0)) : 0;
  }

  /** The cost of a start in the first tier, which is the only one outside pglib-uc files. */
  public double csu() {
    return startupTiers.get(0).cost();
  }

  /** A copy whose every start costs {@code csu}. */
  public Unit withCsu(double csu) {
    return withStartupTiers(List.of(new StartupTier(0, csu)));
  }

  /** A copy with another {@link #pmin}. */
  public Unit withPmin(double pmin) {
    Unit copy = copy();
    copy.pmin = pmin;
    return copy;
  }

  /** A copy with another {@link #pmax}. */
  public Unit withPmax(double pmax) {
    Unit copy = copy();
    copy.pmax = pmax;
    return copy;
  }

  /** A copy with another {@link #inService}. */
  public Unit withInService(boolean inService) {
    Unit copy = copy();
    copy.inService = inService;
    return copy;
  }

  /** A copy with another {@link #slack}. */
  public Unit withSlack(boolean slack) {
    Unit copy = copy();
    copy.slack = slack;
    return copy;
  }

  /** A copy with another {@link #controllable}. */
  public Unit withControllable(boolean controllable) {
    Unit copy = copy();
    copy.controllable = controllable;
    return copy;
  }

  /** A copy with another {@link #mustRun}. */
  public Unit withMustRun(boolean mustRun) {
    Unit copy = copy();
    copy.mustRun = mustRun;
    return copy;
  }

  /** A copy with another {@link #initiallyOn}. */
  public Unit withInitiallyOn(boolean initiallyOn) {
    Unit copy = copy();
    copy.initiallyOn = initiallyOn;
    return copy;
  }

  /** A copy with another {@link #initialHours}. */
  public Unit withInitialHours(double initialHours) {
    Unit copy = copy();
    copy.initialHours = initialHours;
    return copy;
  }

  /** A copy with another {@link #p0}. */
  public Unit withP0(double p0) {
    Unit copy = copy();
    copy.p0 = p0;
    return copy;
  }

  /** A copy with another {@link #initialOutputKnown}. */
  public Unit withInitialOutputKnown(boolean initialOutputKnown) {
    Unit copy = copy();
    copy.initialOutputKnown = initialOutputKnown;
    return copy;
  }

  /** A copy with another {@link #minUp}. */
  public Unit withMinUp(double minUp) {
    Unit copy = copy();
    copy.minUp = minUp;
    return copy;
  }

  /** A copy with another {@link #minDown}. */
  public Unit withMinDown(double minDown) {
    Unit copy = copy();
    copy.minDown = minDown;
    return copy;
  }

  /** A copy with another {@link #r30}; 0 means no limit. */
  public Unit withR30(double r30) {
    Unit copy = copy();
    copy.r30 = r30 == 0 ? Double.POSITIVE_INFINITY : r30;
    return copy;
  }

  /** A copy with another {@link #rampUp}. */
  public Unit withRampUp(double rampUp) {
    Unit copy = copy();
    copy.rampUp = rampUp;
    return copy;
  }

  /** A copy with another {@link #rampDown}. */
  public Unit withRampDown(double rampDown) {
    Unit copy = copy();
    copy.rampDown = rampDown;
    return copy;
  }

  /** A copy with another {@link #startupLimit}. */
  public Unit withStartupLimit(double startupLimit) {
    Unit copy = copy();
    copy.startupLimit = startupLimit;
    return copy;
  }

  /** A copy with another {@link #shutdownLimit}. */
  public Unit withShutdownLimit(double shutdownLimit) {
    Unit copy = copy();
    copy.shutdownLimit = shutdownLimit;
    return copy;
  }

  /** A copy with another {@link #cost}. */
  public Unit withCost(ProductionCost cost) {
    Unit copy = copy();
    copy.cost = cost;
    return copy;
  }

  /** A copy with another {@link #startupTiers}. */
  public Unit withStartupTiers(List<StartupTier> startupTiers) {
    Unit copy = copy();
    copy.startupTiers = List.copyOf(startupTiers);
    return copy;
  }

  /** A copy with another {@link #csd}. */
  public Unit withCsd(double csd) {
    Unit copy = copy();
    copy.csd = csd;
    return copy;
  }

  /** A copy with another {@link #csr}. */
  public Unit withCsr(double csr) {
    Unit copy = copy();
    copy.csr = csr;
    return copy;
  }

  /** A copy with another {@link #cnsr}. */
  public Unit withCnsr(double cnsr) {
    Unit copy = copy();
    copy.cnsr = cnsr;
    return copy;
  }

  private Unit copy() {
    Unit copy = new Unit(idx, bus, pmin, pmax);
    copy.inService = inService;
    copy.slack = slack;
    copy.controllable = controllable;
    copy.mustRun = mustRun;
    copy.initiallyOn = initiallyOn;
    copy.initialHours = initialHours;
    copy.p0 = p0;
    copy.initialOutputKnown = initialOutputKnown;
    copy.minUp = minUp;
    copy.minDown = minDown;
    copy.r30 = r30;
    copy.rampUp = rampUp;
    copy.rampDown = rampDown;
    copy.startupLimit = startupLimit;
    copy.shutdownLimit = shutdownLimit;
    copy.cost = cost;
    copy.startupTiers = startupTiers;
    copy.csd = csd;
    copy.csr = csr;
    copy.cnsr = cnsr;
    return copy;
  }

  @Override
  public String toString() {
    return "Unit " + idx;
  }
}
