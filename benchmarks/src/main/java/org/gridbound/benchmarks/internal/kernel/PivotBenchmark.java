package org.gridbound.benchmarks.internal.kernel;

import java.util.concurrent.TimeUnit;
import org.gridbound.lp.internal.vertex.Pivot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Choosing the entering variable. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class PivotBenchmark {
  private final Candidates candidates = new Candidates(new RootLp().lateVertex());

  /** Takes the rows from a solve. */
  public PivotBenchmark() {}

  /** A tableau row, from its row of the basis inverse. */
  @Benchmark
  public int pivotRow() {
    Pivot pivot = candidates.next();
    pivot.computeRow();
    return pivot.row().count();
  }

  /** The bound-flipping ratio test on a tableau row. */
  @Benchmark
  public int ratioTest() {
    return candidates.ratioTest(candidates.next());
  }
}
