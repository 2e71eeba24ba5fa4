package org.gridbound.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.gridbound.lp.model.LinearProgram;
import org.gridbound.lp.model.LinearProgramBuilder;
import org.gridbound.lp.model.LpStatus;
import org.junit.jupiter.api.Test;

/**
 * Coefficients from 1e-3 to 1e6 that no scaling evens out, in rows that meet in one known point.
 */
class IllConditionedTest {
  @Test
  void roundingIsTakenNeitherForInfeasibilityNorForFeasibility() {
    for (int seed = 0; seed < 10_000; seed++) {
      Random random = new Random(seed * 7919L);
      double[] point = random.ints(2 + random.nextInt(20), -3, 4).asDoubleStream().toArray();
      LinearProgram lp = through(point, random);
      Simplex simplex = Simplex.of(lp);
      assertEquals(LpStatus.OPTIMAL, simplex.solve(), "seed " + seed);
      double known = lp.objective(point);
      assertTrue(simplex.objective() <= known + 1e-6 * (1 + Math.abs(known)), "seed " + seed);
      double[] x = simplex.solution().values();
      for (int col = 0; col < x.length; col++) {
        assertWithin(x[col], lp.columnLower(col), lp.columnUpper(col), 1e-7, seed);
      }
      double[] activity = lp.matrix().times(x);
      for (int row = 0; row < activity.length; row++) {
        // Terms of up to 1e7 leave rounding errors above the tolerance itself.
        assertWithin(activity[row], lp.rowLower(row), lp.rowUpper(row), 2e-6, seed);
      }
    }
  }

  private static void assertWithin(double x, double lower, double upper, double slack, int seed) {
    assertTrue(x >= lower - slack && x <= upper + slack, () -> "seed " + seed);
  }

  private static LinearProgram through(double[] point, Random random) {
    LinearProgramBuilder builder = LinearProgram.builder();
    for (double value : point) {
      builder.addColumn(
          random.nextInt(9) - 4, value - random.nextInt(3), value + random.nextInt(3));
    }
    for (int rows = random.nextInt(40); rows > 0; rows--) {
      int[] cols = random.ints(1 + random.nextInt(5), 0, point.length).distinct().toArray();
      double[] values = new double[cols.length];
      double activity = 0;
      for (int k = 0; k < cols.length; k++) {
        int exponent = random.nextBoolean() ? 0 : random.nextInt(9) - 3;
        values[k] = (random.nextInt(19) - 9) * Math.pow(10, exponent);
        activity += values[k] * point[cols[k]];
      }
      double[] bounds = RandomLp.around(random, activity, 1);
      builder.addRow(cols, values, bounds[0], bounds[1]);
    }
    return builder.build();
  }
}
