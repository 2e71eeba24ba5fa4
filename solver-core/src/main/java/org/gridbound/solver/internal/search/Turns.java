package org.gridbound.solver.internal.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.gridbound.solver.internal.run.Lane;

/**
 * Lets threads use shared state in an order that does not depend on timing. Each thread has a
 * logical clock, its counted work, and has its turn when every other clock has passed its own. A
 * thread deep in a long LP holds nobody up, since its clock keeps running.
 */
final class Turns {
  /** Most waits are short, so a thread spins this often before it starts to sleep. */
  private static final int SPINS = 2000;

  private static final long SLEEP_NANOS = 20_000;

  private final List<Lane> lanes;
  private final long[] origin;
  private final AtomicLongArray hasLeft;

  Turns(List<Lane> lanes) {
    this.lanes = lanes;
    origin = new long[lanes.size()];
    hasLeft = new AtomicLongArray(lanes.size());
    for (int thread = 0; thread < origin.length; thread++) {
      origin[thread] = lanes.get(thread).work();
    }
  }

  /** Waits for the thread's turn, which lasts until it counts any work. */
  void await(int thread) {
    long now = clock(thread);
    for (int other = 0; other < origin.length; other++) {
      for (long tries = 0; other != thread && comesFirst(other, thread, now); tries++) {
        if (tries < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.parkNanos(SLEEP_NANOS);
        }
      }
    }
  }

  /** Says that the thread will take no more turns. */
  void leave(int thread) {
    hasLeft.set(thread, 1);
  }

  private boolean comesFirst(int other, int thread, long now) {
    long clock = clock(other);
    return (clock < now || (clock == now && other < thread)) && hasLeft.get(other) == 0;
  }

  private long clock(int thread) {
    return lanes.get(thread).work() - origin[thread];
  }
}
