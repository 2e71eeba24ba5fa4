package org.gridbound.solver.model;

/**
 * Asks a running solve to return with what it has. It is polled often and from any thread, so it
 * must be cheap; {@code flag::get} on an {@code AtomicBoolean} will do.
 */
@FunctionalInterface
public interface StopSignal {
  /** Whether to stop. Once true, it must stay true. */
  boolean shouldStop();
}
