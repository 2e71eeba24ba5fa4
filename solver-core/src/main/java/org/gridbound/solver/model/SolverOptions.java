package org.gridbound.solver.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Immutable settings of a solve. Start from {@link #defaults} and chain the {@code with} calls. */
public final class SolverOptions {
  private double gap = 1e-4;
  private double timeLimit = Double.POSITIVE_INFINITY;
  private long nodeLimit = Long.MAX_VALUE;
  private long iterationLimit = Long.MAX_VALUE;
  private int threads = 1;
  private long seed;
  private boolean relax;
  private OptionalDouble cutoff = OptionalDouble.empty();
  private @Nullable StopSignal stopSignal;
  private Map<String, Boolean> switches = Map.of();
  private Map<String, Double> parameters = Map.of();

  private SolverOptions() {}

  /** A gap of 1e-4, no limits, one thread, seed 0 and the default plug-ins. */
  public static SolverOptions defaults() {
    return new SolverOptions();
  }

  /** Stops once |objective − bound| / max(1, |objective|) is at most this. */
  public SolverOptions withGap(double gap) {
    require(gap >= 0 && Double.isFinite(gap), "the gap must be a number from 0 up", gap);
    SolverOptions copy = copy();
    copy.gap = gap;
    return copy;
  }

  /** Limits the wall time of a solve, in seconds. */
  public SolverOptions withTimeLimit(double seconds) {
    require(seconds >= 0, "the time limit must not be negative", seconds);
    SolverOptions copy = copy();
    copy.timeLimit = seconds;
    return copy;
  }

  /** Limits the nodes: 1 is the root alone, and 0 the start phase alone. */
  public SolverOptions withNodeLimit(long nodes) {
    require(nodes >= 0, "the node limit must not be negative", nodes);
    SolverOptions copy = copy();
    copy.nodeLimit = nodes;
    return copy;
  }

  /** Limits the simplex iterations, those of heuristics included: a limit that repeats exactly. */
  public SolverOptions withIterationLimit(long iterations) {
    require(iterations >= 0, "the iteration limit must not be negative", iterations);
    SolverOptions copy = copy();
    copy.iterationLimit = iterations;
    return copy;
  }

  /** The same model, seed and number of threads give the same search every time. */
  public SolverOptions withThreads(int threads) {
    require(threads >= 1, "the number of threads must be at least 1", threads);
    SolverOptions copy = copy();
    copy.threads = threads;
    return copy;
  }

  public SolverOptions withSeed(long seed) {
    SolverOptions copy = copy();
    copy.seed = seed;
    return copy;
  }

  /** Solves the continuous relaxation as written: no cuts, no perspective, no integer presolve. */
  public SolverOptions withRelax(boolean relax) {
    SolverOptions copy = copy();
    copy.relax = relax;
    return copy;
  }

  /** Searches as if a solution with this objective were known. Continuous models ignore it. */
  public SolverOptions withCutoff(double objective) {
    require(!Double.isNaN(objective), "the cutoff must be a number", objective);
    SolverOptions copy = copy();
    copy.cutoff = OptionalDouble.of(objective);
    return copy;
  }

  /** Stops the solve when the signal says so. A plug-in's context is such a signal. */
  public SolverOptions withStopSignal(StopSignal signal) {
    SolverOptions copy = copy();
    copy.stopSignal = signal;
    return copy;
  }

  /** Switches off a plug-in, or a whole family such as {@code cuts}. Later switches win. */
  public SolverOptions withDisabled(String name) {
    return withSwitch(name, false);
  }

  /** Switches on a plug-in or a whole family. Later switches win. */
  public SolverOptions withEnabled(String name) {
    return withSwitch(name, true);
  }

  /** Tunes a plug-in. The name is {@code plug-in.parameter}, such as {@code rins.nodes}. */
  public SolverOptions withParameter(String name, double value) {
    require(!Double.isNaN(value), name + " must be a number", value);
    Map<String, Double> changed = new LinkedHashMap<>(parameters);
    changed.put(name, value);
    SolverOptions copy = copy();
    copy.parameters = Collections.unmodifiableMap(changed);
    return copy;
  }

  public double gap() {
    return gap;
  }

  public double timeLimit() {
    return timeLimit;
  }

  public long nodeLimit() {
    return nodeLimit;
  }

  public long iterationLimit() {
    return iterationLimit;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  public boolean relax() {
    return relax;
  }

  public OptionalDouble cutoff() {
    return cutoff;
  }

  public @Nullable StopSignal stopSignal() {
    return stopSignal;
  }

  /** The plug-ins and families that were switched on (true) or off, in the order given. */
  public Map<String, Boolean> switches() {
    return switches;
  }

  /** The parameters that were set. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  private SolverOptions withSwitch(String name, boolean on) {
    Map<String, Boolean> changed = new LinkedHashMap<>(switches);
    changed.remove(name);
    changed.put(name, on);
    SolverOptions copy = copy();
    copy.switches = Collections.unmodifiableMap(changed);
    return copy;
  }

  private SolverOptions copy() {
    SolverOptions copy = new SolverOptions();
    copy.gap = gap;
    copy.timeLimit = timeLimit;
    copy.nodeLimit = nodeLimit;
    copy.iterationLimit = iterationLimit;
    copy.threads = threads;
    copy.seed = seed;
    copy.relax = relax;
    copy.cutoff = cutoff;
    copy.stopSignal = stopSignal;
    copy.switches = switches;
    copy.parameters = parameters;
    return copy;
  }

  private static void require(boolean holds, String rule, Number value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", but is " + value);
    }
  }
}
