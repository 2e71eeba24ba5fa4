package org.gridbound.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import org.gridbound.lp.model.LinearProgram;
import org.gridbound.lp.model.LpSolution;

/** Proves an answer from the program alone, without a second solver. */
public final class Certificates {
  private static final double TOLERANCE = 1.2e-7;

  private Certificates() {}

  /** Fails unless the solution carries a proof of its status. */
  public static void check(LinearProgram lp, LpSolution solution) {
    switch (solution.status()) {
      case OPTIMAL -> {
        checkFeasible(lp, solution.values());
        double objective = lp.objective(solution.values());
        double dual = lp.offset() + dualValue(lp, solution.duals(), 1);
        assertEquals(objective, dual, 1e-6 * (1 + Math.abs(objective)), "dual objective");
      }
      case INFEASIBLE -> assertTrue(dualValue(lp, solution.ray(), 0) > 1e-9, "Farkas margin");
      case UNBOUNDED -> {
        checkFeasible(lp, solution.values());
        checkRay(lp, solution.ray());
      }
      default -> fail("no answer: " + solution.status());
    }
  }

  private static void checkFeasible(LinearProgram lp, double[] x) {
    for (int col = 0; col < x.length; col++) {
      assertTrue(x[col] >= lp.columnLower(col) - TOLERANCE, "column lower bound");
      assertTrue(x[col] <= lp.columnUpper(col) + TOLERANCE, "column upper bound");
    }
    double[] activity = lp.matrix().times(x);
    for (int row = 0; row < activity.length; row++) {
      assertTrue(activity[row] >= lp.rowLower(row) - TOLERANCE, "row lower bound");
      assertTrue(activity[row] <= lp.rowUpper(row) + TOLERANCE, "row upper bound");
    }
  }

  /** The least value of y · r + (costWeight · c − Aᵀy) · x within the bounds. */
  static double dualValue(LinearProgram lp, double[] y, int costWeight) {
    double sum = 0;
    for (int row = 0; row < y.length; row++) {
      sum += least(y[row], lp.rowLower(row), lp.rowUpper(row));
    }
    double[] product = lp.matrix().transposeTimes(y);
    for (int col = 0; col < product.length; col++) {
      double reduced = costWeight * lp.cost(col) - product[col];
      sum += least(reduced, lp.columnLower(col), lp.columnUpper(col));
    }
    return sum;
  }

  private static double least(double factor, double lower, double upper) {
    double bound = factor > 0 ? lower : upper;
    return Double.isInfinite(bound) && Math.abs(factor) <= TOLERANCE ? 0 : factor * bound;
  }

  private static void checkRay(LinearProgram lp, double[] ray) {
    assertTrue(lp.objective(ray) - lp.offset() < -1e-9, "the ray descends");
    for (int col = 0; col < ray.length; col++) {
      checkUnblocked(ray[col], lp.columnLower(col), lp.columnUpper(col));
    }
    double[] rate = lp.matrix().times(ray);
    for (int row = 0; row < rate.length; row++) {
      checkUnblocked(rate[row], lp.rowLower(row), lp.rowUpper(row));
    }
  }

  private static void checkUnblocked(double rate, double lower, double upper) {
    assertTrue(
        Math.abs(rate) <= TOLERANCE || Double.isInfinite(rate > 0 ? upper : lower), "ray blocked");
  }
}
