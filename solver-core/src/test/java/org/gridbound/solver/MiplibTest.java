package org.gridbound.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;
import org.gridbound.solver.model.Result;
import org.gridbound.solver.model.SolverOptions;
import org.gridbound.solver.model.Status;
import org.gridbound.solver.mps.MpsReader;
import org.gridbound.testing.PublicData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** MIPLIB 3 problems reach their published optima, as given and shuffled with the guard on. */
class MiplibTest {
  private static final Set<String> QUICK =
      Set.of("p0033", "egout", "flugpl", "bell5", "rgn", "vpm1");

  @Test
  void aFewProblems() {
    check(false);
  }

  @Test
  @Tag("slow")
  void allProblems() {
    check(true);
  }

  private static void check(boolean all) {
    List<String[]> table = PublicData.table("miplib3.tsv");
    int solved = 0;
    for (String[] line : table) {
      if (all || QUICK.contains(line[0])) {
        Model model = MpsReader.read(PublicData.file("miplib3/" + line[0] + ".mps.gz"));
        check(line[0], model, Double.parseDouble(line[line.length - 1]));
        solved++;
      }
    }
    assertThat(solved).isEqualTo(all ? 42 : QUICK.size());
  }

  private static void check(String name, Model model, double optimum) {
    Solver solver = new Solver(SolverOptions.defaults().withGap(1e-7));
    Result given = solver.solve(model);
    int[] order = shuffled(model.columnCount());
    double[] known = new double[order.length];
    Arrays.setAll(known, col -> given.value(order[col]));
    Result shuffled = solver.withKnownSolution(known).solve(shuffle(model, order));
    for (Result result : List.of(given, shuffled)) {
      assertThat(result.status()).as(name).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective())
          .as(name)
          .isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    }
  }

  private static Model shuffle(Model model, int[] order) {
    ModelBuilder builder =
        Model.builder().addOffset(model.offset()).setMaximize(model.isMaximize());
    int[] place = new int[order.length];
    for (int col : order) {
      place[col] =
          builder.addColumn(
              model.lower(col), model.upper(col), model.cost(col), model.isInteger(col));
    }
    for (int row : shuffled(model.rowCount())) {
      for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
        builder.term(place[model.entryColumn(k)], model.entryValue(k));
      }
      builder.between(model.rowLower(row), model.rowUpper(row));
    }
    return builder.build();
  }

  private static int[] shuffled(int count) {
    SplittableRandom random = new SplittableRandom(count);
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      int other = random.nextInt(k + 1);
      order[k] = order[other];
      order[other] = k;
    }
    return order;
  }
}
