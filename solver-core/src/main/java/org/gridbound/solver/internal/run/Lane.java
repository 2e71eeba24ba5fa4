package org.gridbound.solver.internal.run;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.gridbound.solver.model.StopSignal;

/**
 * One thread's share of a solve: its incumbent, its random numbers and its counted work. While
 * threads run side by side, a lane learns of the others only in {@link #synchronize}, so what it
 * does never depends on timing. Sub-problems are searched in the lane that asked for them.
 */
public final class Lane implements StopSignal {
  private final Session session;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private boolean alone = true;
  private double bound = Double.NEGATIVE_INFINITY;
  private long iterations;
  private long iterationsOfOthers;

  /** Written by the lane's thread alone; the others read it as the lane's logical clock. */
  private final AtomicLong work = new AtomicLong();

  /** The first lane of a solve. */
  public Lane(Session session) {
    this(session, new SplittableRandom(session.options().seed()));
  }

  private Lane(Session session, SplittableRandom random) {
    this.session = session;
    this.random = random;
    incumbent = session.newIncumbent();
  }

  /** A lane for a further thread. */
  public Lane fork() {
    Lane other = new Lane(session, random.split());
    other.iterationsOfOthers = iterations + iterationsOfOthers;
    other.synchronize();
    return other;
  }

  public Session session() {
    return session;
  }

  public Incumbent incumbent() {
    return incumbent;
  }

  public SplittableRandom random() {
    return random;
  }

  /** The global bound as this lane knows it. */
  public double bound() {
    return bound;
  }

  /** Says whether this is the only running lane, which then publishes its solutions at once. */
  public void setAlone(boolean isAlone) {
    alone = isAlone;
  }

  /** Offers a point in the original columns, and returns whether it is the new incumbent. */
  public boolean offer(double[] values, String source) {
    boolean improved = incumbent.offer(values, source);
    if (improved && alone) {
      session.exchange(incumbent);
    }
    return improved;
  }

  /** Publishes a bound that holds for every solution, and returns whether it is a better one. */
  public boolean raiseBound(double proven) {
    boolean raised = session.raiseBound(proven);
    bound = session.bound();
    return raised;
  }

  /** Publishes this lane's solution and learns the best one and the bound. */
  public void synchronize() {
    session.exchange(incumbent);
    bound = session.bound();
  }

  public boolean isGapClosed() {
    return bound >= incumbent.cutoff();
  }

  @Override
  public boolean shouldStop() {
    return isGapClosed()
        || iterations + iterationsOfOthers >= session.options().iterationLimit()
        || session.shouldStop();
  }

  public long iterations() {
    return iterations;
  }

  public void countIterations(long count) {
    iterations += count;
    session.countIterations(count);
  }

  /** Notes iterations that other lanes have made, which count against the limit too. */
  public void countIterationsOfOthers(long count) {
    iterationsOfOthers += count;
  }

  /** Work so far, roughly in nonzeros touched. */
  public long work() {
    return work.get();
  }

  public void countWork(long amount) {
    work.lazySet(work.get() + amount);
  }
}
