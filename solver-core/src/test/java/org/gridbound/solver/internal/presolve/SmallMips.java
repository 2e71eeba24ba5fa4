package org.gridbound.solver.internal.presolve;

import java.util.Random;
import org.gridbound.lp.Simplex;
import org.gridbound.lp.model.LinearProgram;
import org.gridbound.lp.model.LinearProgramBuilder;
import org.gridbound.lp.model.LpStatus;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;

/** Seeded models rich in what presolve and cuts look for, and their optima by enumeration. */
public final class SmallMips {
  private static final double INF = Double.POSITIVE_INFINITY;

  private SmallMips() {}

  /** Bounded, and mostly feasible: the rows are laid around a hidden point. */
  public static Model random(Random random) {
    int integers = random.nextInt(2, 8);
    int columns = integers + random.nextInt(6);
    double[] point = new double[columns];
    double[] unit = new double[columns];
    int spread = random.nextInt(3);
    ModelBuilder builder = Model.builder();
    for (int col = 0; col < columns; col++) {
      boolean plain = random.nextInt(5) > 0;
      int lower = plain ? 0 : random.nextInt(-2, 2);
      int width = col < integers ? (plain ? 1 : 2) : random.nextInt(1, 12);
      unit[col] = col < integers ? 1 : Math.pow(10, random.nextInt(-spread, spread + 1));
      point[col] = lower + random.nextInt(width + 1);
      double cost = random.nextInt(4) == 0 ? 0 : random.nextInt(-9, 10) / unit[col];
      boolean open = col >= integers && cost >= 0 && random.nextBoolean();
      builder.addColumn(
          lower * unit[col], open ? INF : (lower + width) * unit[col], cost, col < integers);
      int on = random.nextInt(integers);
      if (col >= integers && point[on] > 0 && random.nextBoolean()) {
        builder.term(col, 1 / unit[col]).term(on, random.nextBoolean() ? -12 : -1e3).atMost(0);
      }
    }
    int largest = random.nextBoolean() ? 2 : 9;
    for (int row = random.nextInt(1, 7); row > 0; row--) {
      double scale = Math.pow(10, random.nextInt(-spread / 2, 2 * spread + 1));
      double activity = random.nextInt(30) == 0 ? 1.5 : 0;
      for (int k = random.nextInt(1, 7); k > 0; k--) {
        int col = random.nextInt(columns);
        int a = random.nextInt(-largest, largest + 1);
        builder.term(col, a * scale / unit[col]);
        activity += a * point[col];
      }
      double lower = scale * (activity - random.nextInt(4) / 2.0);
      double upper = scale * (activity + random.nextInt(4) / 2.0);
      switch (random.nextInt(6)) {
        case 0 -> builder.equalTo(scale * activity);
        case 1 -> builder.between(lower, upper);
        case 2, 3 -> builder.atLeast(lower);
        default -> builder.atMost(upper);
      }
      builder.setLazy(builder.rowCount() - 1, random.nextInt(10) == 0);
    }
    return builder.build();
  }

  /** An optimal point, from one LP for each assignment of the integers; null if there is none. */
  public static double[] optimum(Model model) {
    LinearProgramBuilder builder = LinearProgram.builder();
    for (int col = 0; col < model.columnCount(); col++) {
      builder.addColumn(model.cost(col), model.lower(col), model.upper(col));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      int[] columns = new int[model.rowEnd(row) - model.rowStart(row)];
      double[] values = new double[columns.length];
      for (int k = 0; k < columns.length; k++) {
        columns[k] = model.entryColumn(model.rowStart(row) + k);
        values[k] = model.entryValue(model.rowStart(row) + k);
      }
      builder.addRow(columns, values, model.rowLower(row), model.rowUpper(row));
    }
    return best(model, Simplex.of(builder.build()), 0);
  }

  private static double[] best(Model model, Simplex simplex, int col) {
    if (col == model.columnCount()) {
      return simplex.solve() == LpStatus.OPTIMAL ? simplex.solution().values() : null;
    }
    if (!model.isInteger(col)) {
      return best(model, simplex, col + 1);
    }
    double[] best = null;
    for (double value = model.lower(col); value <= model.upper(col); value++) {
      simplex.setColumnBounds(col, value, value);
      double[] point = best(model, simplex, col + 1);
      if (point != null && (best == null || model.objective(point) < model.objective(best))) {
        best = point;
      }
    }
    return best;
  }

  /** The most by which a point breaks a bound, a row or integrality. */
  public static double violation(Model model, double[] point) {
    double worst = 0;
    for (int col = 0; col < point.length; col++) {
      worst = Math.max(worst, model.lower(col) - point[col]);
      worst = Math.max(worst, point[col] - model.upper(col));
      worst =
          Math.max(worst, model.isInteger(col) ? Math.abs(point[col] - Math.rint(point[col])) : 0);
    }
    for (int row = 0; row < model.rowCount(); row++) {
      worst = Math.max(worst, model.row(row).violation(point));
    }
    return worst;
  }
}
