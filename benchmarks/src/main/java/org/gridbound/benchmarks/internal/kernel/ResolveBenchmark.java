package org.gridbound.benchmarks.internal.kernel;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gridbound.lp.Simplex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What a node of branch and bound asks of the simplex. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class ResolveBenchmark {
  private static final double FRACTIONAL = 1e-6;

  private final Simplex simplex;
  private final int[] fractional;
  private int next;

  /** Solves the root. */
  public ResolveBenchmark() {
    RootLp root = new RootLp();
    simplex = Simplex.of(root.program);
    simplex.solve();
    simplex.save();
    fractional =
        IntStream.range(0, simplex.columns())
            .filter(root.model::isInteger)
            .filter(
                col -> Math.abs(simplex.value(col) - Math.rint(simplex.value(col))) > FRACTIONAL)
            .toArray();
  }

  /** Rounds one fractional column, solves to optimality and returns to the root. */
  @Benchmark
  public double afterOneBound() {
    next = (next + 1) % fractional.length;
    double rounded = Math.rint(simplex.value(fractional[next]));
    simplex.setColumnBounds(fractional[next], rounded, rounded);
    simplex.solve();
    double bound = simplex.bound();
    simplex.restore();
    return bound;
  }

  /** The fixed cost of a solve, with nothing to do. */
  @Benchmark
  public double afterNoChange() {
    simplex.solve();
    return simplex.bound();
  }
}
