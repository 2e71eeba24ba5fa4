package org.gridbound.benchmarks.internal.kernel;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gridbound.lp.internal.lu.BasisFactors;
import org.gridbound.lp.internal.sparse.PackedVector;
import org.gridbound.lp.internal.vertex.Pivot;
import org.gridbound.lp.internal.vertex.Vertex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The factors of a basis: making them, solving with them and updating them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class LuBenchmark {
  private final Vertex vertex = new RootLp().lateVertex();
  private final Candidates candidates = new Candidates(vertex);
  private final BasisFactors factors = vertex.factors();
  private final int[] basic =
      IntStream.range(0, vertex.header().rows()).map(vertex.header()::basic).toArray();
  private final PackedVector result = new PackedVector(basic.length);
  private final double[] tau = new double[basic.length];

  /** Takes the basis from a solve. */
  public LuBenchmark() {}

  /** A factorization from nothing. */
  @Benchmark
  public boolean factorize() {
    return factors.factorize(basic, basic.length, basic.length);
  }

  /** The FTRAN of an entering column. */
  @Benchmark
  public int ftran() {
    factors.ftranEntering(candidates.next().entering(), result);
    return result.count();
  }

  /** The FTRAN that updates the edge weights. */
  @Benchmark
  public double ftranForWeights() {
    Pivot pivot = candidates.next();
    factors.ftranAt(pivot.inverseRow(), pivot.column(), tau);
    return tau[0];
  }

  /** The BTRAN of a leaving row. */
  @Benchmark
  public int btran() {
    factors.btranLeaving(candidates.next().position(), result);
    return result.count();
  }

  /** An update and its undoing, with the FTRAN and the BTRAN whose partial results it needs. */
  @Benchmark
  public void solvesAndUpdate() {
    Pivot pivot = candidates.next();
    factors.ftranEntering(pivot.entering(), result);
    factors.btranLeaving(pivot.position(), result);
    factors.update(pivot.position(), pivot.value());
    factors.undoUpdates(0, 0);
  }
}
