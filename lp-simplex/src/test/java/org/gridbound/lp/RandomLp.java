package org.gridbound.lp;

import java.util.Random;
import org.gridbound.lp.model.LinearProgram;
import org.gridbound.lp.model.LinearProgramBuilder;

/** Seeded programs with ties, free and fixed variables, repeated rows and uneven scaling. */
public final class RandomLp {
  private static final double INF = Double.POSITIVE_INFINITY;

  private RandomLp() {}

  /** Optimal, infeasible or unbounded. */
  public static LinearProgram any(Random random, int size) {
    return build(random, size, random.nextInt(3) > 0, random.nextBoolean());
  }

  /** Has an optimum. */
  public static LinearProgram solvable(Random random, int size) {
    return build(random, size, true, true);
  }

  private static LinearProgram build(Random random, int size, boolean feasible, boolean bounded) {
    int columns = 1 + random.nextInt(size);
    int rows = random.nextInt(size);
    int spread = random.nextInt(3);
    LinearProgramBuilder builder = LinearProgram.builder();
    double[] point = new double[columns];
    double[] unit = new double[columns];
    for (int col = 0; col < columns; col++) {
      unit[col] = Math.pow(10, random.nextInt(2 * spread + 1) - spread);
      point[col] = (random.nextInt(7) - 3) * unit[col];
      double[] bounds = around(random, point[col], unit[col]);
      int cost = random.nextInt(3) == 0 ? 0 : random.nextInt(11) - 5;
      if (bounded && Double.isInfinite(bounds[cost > 0 ? 0 : 1])) {
        cost = Double.isInfinite(bounds[cost > 0 ? 1 : 0]) ? 0 : -cost;
      }
      builder.addColumn(cost / unit[col], bounds[0], bounds[1]);
    }
    int[] cols = {};
    int[] coefficients = {};
    for (int row = 0; row < rows; row++) {
      if (random.nextInt(10) > 0) {
        cols = random.ints(random.nextInt(7), 0, columns).distinct().toArray();
        coefficients = random.ints(cols.length, -4, 5).toArray();
      }
      double rowUnit = Math.pow(10, random.nextInt(2 * spread + 1) - spread);
      double[] values = new double[cols.length];
      long activity = feasible || random.nextInt(5) > 0 ? 0 : random.nextInt(21) - 10;
      for (int k = 0; k < cols.length; k++) {
        values[k] = coefficients[k] * rowUnit / unit[cols[k]];
        activity += coefficients[k] * Math.round(point[cols[k]] / unit[cols[k]]);
      }
      double[] bounds = around(random, activity * rowUnit, rowUnit);
      builder.addRow(cols, values, bounds[0], bounds[1]);
    }
    return builder.build().withOffset(random.nextInt(5));
  }

  /** Bounds of any kind that admit a value, often exactly. */
  public static double[] around(Random random, double value, double unit) {
    double lower = value - random.nextInt(3) * unit;
    double upper = value + random.nextInt(3) * unit;
    return switch (random.nextInt(10)) {
      case 0 -> new double[] {-INF, INF};
      case 1 -> new double[] {value, value};
      case 2, 3, 4 -> new double[] {lower, INF};
      case 5, 6 -> new double[] {-INF, upper};
      default -> new double[] {lower, upper};
    };
  }
}
