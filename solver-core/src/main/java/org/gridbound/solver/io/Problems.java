package org.gridbound.solver.io;

import java.util.ArrayList;
import java.util.List;

/** Collects the faults of one input, so that a single run reports them all. */
public final class Problems {
  /** A file of the wrong kind can have a fault on each of millions of lines. */
  private static final int KEPT = 1000;

  private final String source;
  private final List<Problem> kept = new ArrayList<>();
  private int count;

  /** Starts an empty list for {@code source}, which is usually a file's name. */
  public Problems(String source) {
    this.source = source;
  }

  /** Notes a fault; {@code place} is empty if it concerns the whole input. */
  public void add(String place, String message) {
    if (count++ < KEPT) {
      kept.add(new Problem(place, message));
    }
  }

  /** Notes a fault on a line, counted from 1. */
  public void atLine(int line, String message) {
    add("line " + line, message);
  }

  /** Whether no fault has been noted. */
  public boolean isEmpty() {
    return count == 0;
  }

  /** Throws a {@link BadInputException} with every fault noted, if there is one. */
  public void throwIfAny() {
    if (count > 0) {
      throw new BadInputException(source, kept, count);
    }
  }
}
