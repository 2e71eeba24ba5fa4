package org.gridbound.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridbound.lp.LpSolver;
import org.gridbound.lp.model.LinearProgram;
import org.gridbound.lp.model.LinearProgramBuilder;
import org.gridbound.lp.model.LpSettings;
import org.gridbound.lp.model.LpSolution;
import org.gridbound.lp.model.LpStatus;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.mps.MpsReader;
import org.gridbound.testing.PublicData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The simplex on Netlib. It lives in this module because the MPS reader does. */
class NetlibTest {
  private static final int QUICK_ENTRIES = 15_000;

  @Test
  void solvesTheSmallerProblemsAsGivenAndShuffled() {
    solveAll(QUICK_ENTRIES, 2);
  }

  @Test
  @Tag("slow")
  void solvesEveryProblemAsGivenAndUnderThreeShuffles() {
    solveAll(Integer.MAX_VALUE, 4);
  }

  /** Seed 0 keeps the order, and seed 1 goes without presolve. */
  private static void solveAll(int mostEntries, int seeds) {
    for (String[] reference : PublicData.table("netlib.tsv")) {
      Model model = MpsReader.read(PublicData.file("netlib/" + reference[0] + ".mps.gz"));
      double optimum = Double.parseDouble(reference[1]);
      for (int seed = 0; seed < seeds && model.entryCount() <= mostEntries; seed++) {
        String name = reference[0] + " under seed " + seed;
        LinearProgram lp = shuffled(model, seed);
        LpSolution solution = LpSolver.solve(lp, LpSettings.defaults().withPresolve(seed != 1));
        assertEquals(LpStatus.OPTIMAL, solution.status(), name);
        assertEquals(optimum, solution.objective(), 1e-8 * Math.max(1, Math.abs(optimum)), name);
        assertThat(violation(lp, solution)).as(name).isLessThan(1e-6);
      }
    }
  }

  private static double violation(LinearProgram lp, LpSolution solution) {
    double[] x = solution.values();
    double[] activity = lp.matrix().times(x);
    double worst = 0;
    for (int col = 0; col < x.length; col++) {
      worst = Math.max(worst, Math.max(lp.columnLower(col) - x[col], x[col] - lp.columnUpper(col)));
    }
    for (int row = 0; row < activity.length; row++) {
      worst = Math.max(worst, lp.rowLower(row) - activity[row]);
      worst = Math.max(worst, activity[row] - lp.rowUpper(row));
    }
    return worst;
  }

  private static LinearProgram shuffled(Model model, int seed) {
    LinearProgramBuilder builder = LinearProgram.builder();
    int[] newColumn = new int[model.columnCount()];
    for (int col : order(model.columnCount(), seed)) {
      newColumn[col] = builder.addColumn(model.cost(col), model.lower(col), model.upper(col));
    }
    for (int row : order(model.rowCount(), seed)) {
      int[] entries = IntStream.range(model.rowStart(row), model.rowEnd(row)).toArray();
      builder.addRow(
          IntStream.of(entries).map(k -> newColumn[model.entryColumn(k)]).toArray(),
          IntStream.of(entries).mapToDouble(model::entryValue).toArray(),
          model.rowLower(row),
          model.rowUpper(row));
    }
    return builder.build().withOffset(model.offset());
  }

  private static List<Integer> order(int size, int seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    if (seed > 0) {
      Collections.shuffle(order, new Random(seed));
    }
    return order;
  }
}
