package org.gridbound.benchmarks.internal.kernel;

import java.util.concurrent.TimeUnit;
import org.gridbound.lp.Simplex;
import org.gridbound.lp.model.LpStatus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Whole iterations of the dual simplex, late in a solve. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class IterationBenchmark {
  /** Enough to include the refactorizations at their usual rate. */
  private static final int ITERATIONS = 1000;

  private final Simplex simplex = Simplex.of(new RootLp().program);

  /** Solves up to the point from which the iterations are repeated. */
  public IterationBenchmark() {
    simplex.solve(RootLp.LATE_ITERATION, Double.POSITIVE_INFINITY);
    simplex.save();
  }

  /** One iteration, as the mean of a run of them. */
  @Benchmark
  @OperationsPerInvocation(ITERATIONS)
  public void iteration() {
    if (simplex.solve(ITERATIONS, Double.POSITIVE_INFINITY) != LpStatus.ITERATION_LIMIT) {
      throw new IllegalStateException("the solve ended before the iterations to be measured");
    }
    simplex.restore();
  }
}
