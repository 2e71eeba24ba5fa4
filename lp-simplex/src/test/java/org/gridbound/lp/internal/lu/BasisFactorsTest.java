package org.gridbound.lp.internal.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.gridbound.lp.internal.sparse.PackedVector;
import org.gridbound.lp.internal.sparse.SparseLists;
import org.gridbound.lp.internal.sparse.Work;
import org.junit.jupiter.api.Test;

class BasisFactorsTest {
  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void updatesAgreeWithAFreshFactorizationAndCanBeUndone(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(90);
    SparseLists matrix = randomMatrix(random, rows, 1 + random.nextInt(20));
    int[] basic = IntStream.range(2 * rows, 3 * rows).toArray();
    BasisFactors factors = factorize(matrix, basic);
    pivotAtRandom(random, factors, basic, 70);
    assertSameSolves(random, matrix, basic, factors);

    int[] saved = basic.clone();
    int updates = factors.updates();
    pivotAtRandom(random, factors, basic, 20);
    factors.undoUpdates(updates, 0);
    pivotAtRandom(random, factors, saved, 20);
    assertSameSolves(random, matrix, saved, factors);
  }

  @Test
  void repairKeepsALargestIndependentPart() {
    SparseLists matrix = new SparseLists(0, 0);
    double[][] columns = {{1, 2, 0}, {2, 4, 0}, {0, 1, 1}, {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}};
    for (double[] column : columns) {
      matrix.addList(0);
      for (int row = 0; row < 3; row++) {
        if (column[row] != 0) {
          matrix.append(matrix.lists() - 1, row, column[row]);
        }
      }
    }
    int[] basic = {0, 1, 2};
    BasisFactors factors = new BasisFactors(matrix, 3, 3, new Work());
    assertThat(factors.factorize(basic, 3, 3)).isFalse();
    assertThat(basic).contains(2).containsAnyOf(0, 1).containsAnyOf(3, 4);
    assertSameSolves(new Random(1), matrix, basic, factors);
  }

  private static SparseLists randomMatrix(Random random, int rows, int length) {
    SparseLists matrix = new SparseLists(0, 0);
    for (int col = 0; col < 3 * rows; col++) {
      matrix.addList(0);
      if (col >= 2 * rows) {
        matrix.append(col, col - 2 * rows, -1);
        continue;
      }
      for (int row : random.ints(1 + random.nextInt(length), 0, rows).distinct().toArray()) {
        matrix.append(col, row, random.nextBoolean() ? 1 : 0.5 - 3 * random.nextInt(2));
      }
    }
    return matrix;
  }

  private static BasisFactors factorize(SparseLists matrix, int[] basic) {
    BasisFactors factors = new BasisFactors(matrix, basic.length, basic.length, new Work());
    assertThat(factors.factorize(basic, basic.length, basic.length)).isTrue();
    return factors;
  }

  /** Brings in random columns, each on its largest entry. */
  private static void pivotAtRandom(Random random, BasisFactors factors, int[] basic, int count) {
    PackedVector column = new PackedVector(basic.length);
    for (int step = 0; step < count; step++) {
      int entering = random.nextInt(3 * basic.length);
      factors.ftranEntering(entering, column);
      int best = 0;
      for (int k = 0; k < column.count(); k++) {
        best = Math.abs(column.value(k)) > Math.abs(column.value(best)) ? k : best;
      }
      factors.btranLeaving(column.index(best), new PackedVector(basic.length));
      factors.update(column.index(best), column.value(best));
      basic[column.index(best)] = entering;
    }
  }

  private static void assertSameSolves(
      Random random, SparseLists matrix, int[] basic, BasisFactors factors) {
    int rows = basic.length;
    BasisFactors fresh = factorize(matrix, basic.clone());
    for (int entries : new int[] {1, rows}) {
      PackedVector rhs = new PackedVector(rows);
      random.ints(entries, 0, rows).distinct().forEach(i -> rhs.add(i, random.nextGaussian()));
      double[] x = solve(factors, rhs, rows, false);
      double[] y = solve(factors, rhs, rows, true);
      assertArrayEquals(solve(fresh, rhs, rows, false), x, 1e-8);
      assertArrayEquals(solve(fresh, rhs, rows, true), y, 1e-8);

      PackedVector wanted = new PackedVector(rows);
      random.ints(1 + random.nextInt(rows), 0, rows).distinct().forEach(i -> wanted.add(i, 1));
      double[] some = new double[wanted.count()];
      factors.ftranAt(rhs, wanted, some);
      assertArrayEquals(
          IntStream.range(0, some.length).mapToDouble(k -> x[wanted.index(k)]).toArray(),
          some,
          1e-8);

      double[] expected = new double[rows];
      rhs.scatter(expected);
      double[] product = new double[rows];
      for (int position = 0; position < rows; position++) {
        matrix.subtractFrom(product, basic[position], -x[position]);
      }
      assertArrayEquals(expected, product, 1e-8);
      assertArrayEquals(
          expected, Arrays.stream(basic).mapToDouble(v -> matrix.dot(v, y)).toArray(), 1e-8);
    }
  }

  private static double[] solve(BasisFactors factors, PackedVector rhs, int rows, boolean btran) {
    PackedVector result = new PackedVector(rows);
    if (btran) {
      factors.btran(rhs, result);
    } else {
      factors.ftran(rhs, result);
    }
    double[] dense = new double[rows];
    result.scatter(dense);
    return dense;
  }
}
