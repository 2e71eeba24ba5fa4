package org.gridbound.benchmarks.internal.suite;

import org.openjdk.jmh.runner.RunnerException;

/** What the JMH suites share. */
final class Jmh {
  private Jmh() {}

  /** A failure that names the benchmark's own exception, which JMH wraps twice. */
  static IllegalStateException failure(RunnerException wrapped) {
    Throwable cause = wrapped.getCause() == null ? wrapped : wrapped.getCause();
    Throwable[] inner = cause.getSuppressed();
    return new IllegalStateException(String.valueOf(inner.length > 0 ? inner[0] : cause), wrapped);
  }
}
