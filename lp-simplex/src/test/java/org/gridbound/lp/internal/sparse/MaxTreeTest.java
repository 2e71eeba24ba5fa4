package org.gridbound.lp.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MaxTreeTest {
  @Test
  void findsWhatAScanFinds() {
    Random random = new Random(1);
    for (int size : new int[] {1, 16, 17, 256, 4097}) {
      MaxTree tree = new MaxTree(size);
      double[] scores = new double[size];
      int best = -1;
      for (int step = 0; step < 1000; step++) {
        int i = best >= 0 && random.nextInt(3) == 0 ? best : random.nextInt(size);
        scores[i] = random.nextBoolean() ? 0 : random.nextDouble();
        tree.set(i, scores[i]);
        best = -1;
        for (int j = 0; j < size; j++) {
          best = scores[j] > (best < 0 ? 0 : scores[best]) ? j : best;
        }
        assertEquals(best, tree.argMax());
      }
    }
  }
}
