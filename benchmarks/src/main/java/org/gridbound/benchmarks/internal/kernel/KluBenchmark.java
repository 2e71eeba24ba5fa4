package org.gridbound.benchmarks.internal.kernel;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.gridbound.lp.internal.sparse.SparseLists;
import org.gridbound.lp.internal.vertex.Vertex;
import org.gridbound.uc.internal.klu.KluLu;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The baseline for {@link LuBenchmark}: KLU on the same basis and right-hand sides. KLU has no
 * updates and its solves are dense. Each call also copies its arrays across JNI.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class KluBenchmark {
  private final Vertex vertex = new RootLp().lateVertex();
  private final Candidates candidates = new Candidates(vertex);
  private final SparseLists columns = vertex.matrix().columns();
  private final KluLu klu = new KluLu();
  private final int size = vertex.header().rows();
  private final double[] rhs = new double[size];
  private final int[] start = new int[size + 1];
  private final int[] row;
  private final double[] value;

  /** Takes the basis from a solve. */
  public KluBenchmark() {
    for (int basisPos = 0; basisPos < size; basisPos++) {
      start[basisPos + 1] = start[basisPos] + columns.length(vertex.header().basic(basisPos));
    }
    row = new int[start[size]];
    value = new double[start[size]];
    for (int basisPos = 0; basisPos < size; basisPos++) {
      int offset = columns.start(vertex.header().basic(basisPos)) - start[basisPos];
      for (int k = start[basisPos]; k < start[basisPos + 1]; k++) {
        row[k] = columns.index(offset + k);
        value[k] = columns.value(offset + k);
      }
    }
    if (!klu.factor(size, start, row, value)) {
      throw new IllegalStateException("KLU finds the basis singular");
    }
  }

  /** An ordering and a factorization from nothing. */
  @Benchmark
  public boolean factorize() {
    return klu.factor(size, start, row, value);
  }

  /** The FTRAN of an entering column. */
  @Benchmark
  public double ftran() {
    int entering = candidates.next().entering();
    Arrays.fill(rhs, 0);
    for (int k = columns.start(entering); k < columns.end(entering); k++) {
      rhs[columns.index(k)] = columns.value(k);
    }
    klu.solve(rhs);
    return rhs[0];
  }

  /** The BTRAN of a leaving row. */
  @Benchmark
  public double btran() {
    Arrays.fill(rhs, 0);
    rhs[candidates.next().position()] = 1;
    klu.solveTransposed(rhs);
    return rhs[0];
  }
}
