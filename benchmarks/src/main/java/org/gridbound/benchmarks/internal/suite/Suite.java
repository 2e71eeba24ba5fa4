package org.gridbound.benchmarks.internal.suite;

import java.io.IOException;
import org.gridbound.benchmarks.internal.run.Session;

/** A set of measurements and the report on them. */
interface Suite {
  /** Makes the runs that the session wants, and reports. */
  void run(Session session) throws IOException;
}
