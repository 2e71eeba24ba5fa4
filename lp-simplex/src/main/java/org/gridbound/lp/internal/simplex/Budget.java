package org.gridbound.lp.internal.simplex;

import org.gridbound.lp.internal.sparse.Work;
import org.gridbound.lp.model.LpSettings;
import org.gridbound.lp.model.LpStatus;
import org.jspecify.annotations.Nullable;

/** Counts iterations and work, and knows when the limits of a solve are reached. */
public final class Budget {
  /** The work between two calls of the stop callback: a fraction of a millisecond. */
  private static final long POLL_INTERVAL = 100_000;

  private final Work work = new Work();
  private LpSettings settings = LpSettings.defaults();
  private long iterations;
  private long iterationsAtStart;
  private long workAtStart;
  private long iterationLimit;
  private long nextPoll;

  /** Nothing spent yet. */
  public Budget() {}

  /** Starts a solve. */
  public void start(LpSettings newSettings, long newIterationLimit) {
    settings = newSettings;
    iterationLimit = newIterationLimit;
    iterationsAtStart = iterations;
    workAtStart = work.total();
    nextPoll = 0;
  }

  /** The work of all solves. */
  public Work work() {
    return work;
  }

  /** The iterations of all solves. */
  public long iterations() {
    return iterations;
  }

  /** The iterations of the latest solve. */
  public long solveIterations() {
    return iterations - iterationsAtStart;
  }

  /** The work of the latest solve. */
  public long solveWork() {
    return work.total() - workAtStart;
  }

  long seed() {
    return settings.seed();
  }

  void countIteration() {
    iterations++;
  }

  /** The reason to make no further iteration, if there is one. */
  @Nullable LpStatus exhausted() {
    if (solveIterations() >= iterationLimit || solveWork() >= settings.workLimit()) {
      return LpStatus.ITERATION_LIMIT;
    }
    if (work.total() >= nextPoll) {
      nextPoll = work.total() + POLL_INTERVAL;
      return settings.stop().getAsBoolean() ? LpStatus.STOPPED : null;
    }
    return null;
  }
}
