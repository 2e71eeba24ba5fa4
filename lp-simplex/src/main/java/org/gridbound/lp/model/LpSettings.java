package org.gridbound.lp.model;

import java.util.function.BooleanSupplier;

/** Tolerances and limits of a solve. Immutable: each {@code with} method returns a changed copy. */
public final class LpSettings {
  private static final LpSettings DEFAULTS = new LpSettings();

  private double primalTolerance = 1e-7;
  private double dualTolerance = 1e-7;
  private long iterationLimit = Long.MAX_VALUE;
  private long workLimit = Long.MAX_VALUE;
  private double cutoff = Double.POSITIVE_INFINITY;
  private BooleanSupplier stop = new Never();
  private boolean presolve = true;
  private long seed;

  private LpSettings() {}

  /** Tolerances of 1e-7, presolve, and no limits. */
  public static LpSettings defaults() {
    return DEFAULTS;
  }

  private LpSettings copy() {
    LpSettings copy = new LpSettings();
    copy.primalTolerance = primalTolerance;
    copy.dualTolerance = dualTolerance;
    copy.iterationLimit = iterationLimit;
    copy.workLimit = workLimit;
    copy.cutoff = cutoff;
    copy.stop = stop;
    copy.presolve = presolve;
    copy.seed = seed;
    return copy;
  }

  private static double checkTolerance(double tolerance) {
    if (!(tolerance > 0 && tolerance < 1)) {
      throw new IllegalArgumentException("a tolerance lies between 0 and 1, got " + tolerance);
    }
    return tolerance;
  }

  /**
   * How far a value or an activity may pass its bound, in the program's own units. For a row it is
   * never less than rounding allows, about 1e-13 of its scaled entries and terms.
   */
  public double primalTolerance() {
    return primalTolerance;
  }

  /** Sets {@link #primalTolerance()}. */
  public LpSettings withPrimalTolerance(double value) {
    LpSettings copy = copy();
    copy.primalTolerance = checkTolerance(value);
    return copy;
  }

  /** How far a reduced cost may have the wrong sign. */
  public double dualTolerance() {
    return dualTolerance;
  }

  /** Sets {@link #dualTolerance()}. */
  public LpSettings withDualTolerance(double value) {
    LpSettings copy = copy();
    copy.dualTolerance = checkTolerance(value);
    return copy;
  }

  /** The most iterations that one solve may take. */
  public long iterationLimit() {
    return iterationLimit;
  }

  /** Sets {@link #iterationLimit()}. */
  public LpSettings withIterationLimit(long value) {
    LpSettings copy = copy();
    copy.iterationLimit = value;
    return copy;
  }

  /** The most counted work that one solve may take. */
  public long workLimit() {
    return workLimit;
  }

  /** Sets {@link #workLimit()}. */
  public LpSettings withWorkLimit(long value) {
    LpSettings copy = copy();
    copy.workLimit = value;
    return copy;
  }

  /** The objective value at which a lower bound ends the solve. */
  public double cutoff() {
    return cutoff;
  }

  /** Sets {@link #cutoff()}. */
  public LpSettings withCutoff(double value) {
    LpSettings copy = copy();
    copy.cutoff = value;
    return copy;
  }

  /** The callback, polled every few iterations, that ends a solve by returning true. */
  public BooleanSupplier stop() {
    return stop;
  }

  /** Sets {@link #stop()}. */
  public LpSettings withStop(BooleanSupplier value) {
    LpSettings copy = copy();
    copy.stop = value;
    return copy;
  }

  /** Whether a one-shot solve reduces the program first. */
  public boolean presolve() {
    return presolve;
  }

  /** Sets {@link #presolve()}. */
  public LpSettings withPresolve(boolean value) {
    LpSettings copy = copy();
    copy.presolve = value;
    return copy;
  }

  /** The seed of the perturbations. */
  public long seed() {
    return seed;
  }

  /** Sets {@link #seed()}. */
  public LpSettings withSeed(long value) {
    LpSettings copy = copy();
    copy.seed = value;
    return copy;
  }

  /** A class, because the first lambda costs a cold JVM tens of milliseconds. */
  private static final class Never implements BooleanSupplier {
    @Override
    public boolean getAsBoolean() {
      return false;
    }
  }
}
