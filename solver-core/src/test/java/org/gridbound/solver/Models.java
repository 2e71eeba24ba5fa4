package org.gridbound.solver;

import java.util.SplittableRandom;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;

/** Models that need a real search. */
final class Models {
  private Models() {}

  /** A knapsack with several rows and correlated profits, as a minimisation. */
  static Model knapsack(int items, int rows, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ModelBuilder builder = Model.builder();
    for (int item = 0; item < items; item++) {
      builder.addBinary(-random.nextDouble(1, 30));
    }
    for (int row = 0; row < rows; row++) {
      for (int item = 0; item < items; item++) {
        int weight = random.nextInt(10, 100);
        builder.term(item, weight).addCost(item, -(double) weight / rows);
      }
      builder.atMost(25 * items);
    }
    return builder.build();
  }

  /**
   * The same knapsack behind two leading columns that presolve removes: one fixed, and one that is
   * 3 − 2·(the first item). Item j is column j + 2.
   */
  static Model paddedKnapsack(int items, int rows, long seed) {
    Model plain = knapsack(items, rows, seed);
    ModelBuilder builder = Model.builder();
    builder.addInteger(4, 4, 0);
    builder.addContinuous(-10, 10, 0);
    for (int item = 0; item < items; item++) {
      builder.addBinary(plain.cost(item));
    }
    for (int row = 0; row < rows; row++) {
      for (int k = plain.rowStart(row); k < plain.rowEnd(row); k++) {
        builder.term(plain.entryColumn(k) + 2, plain.entryValue(k));
      }
      builder.atMost(plain.rowUpper(row));
    }
    builder.term(1, 1).term(2, 2).equalTo(3);
    return builder.build();
  }
}
