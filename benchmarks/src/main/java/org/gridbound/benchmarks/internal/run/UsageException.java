package org.gridbound.benchmarks.internal.run;

/** A fault in the command line or the data, whose message is all that the user needs. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message names the place and the cause. */
  public UsageException(String message) {
    super(message);
  }
}
