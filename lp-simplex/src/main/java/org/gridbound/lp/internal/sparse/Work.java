package org.gridbound.lp.internal.sparse;

/** Counted work, in nonzeros touched: a clock that reads the same on every run. */
public final class Work {
  private long total;

  /** A counter at zero. */
  public Work() {}

  /** Counts more work. */
  public void add(long units) {
    total += units;
  }

  /** The work so far. */
  public long total() {
    return total;
  }
}
