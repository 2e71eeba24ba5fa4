package org.gridbound.solver.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.ModelBuilder;
import org.gridbound.solver.model.Row;
import org.junit.jupiter.api.Test;

class CutPoolTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double[] POINT = {1, 1, 1, 1, 0};

  /** Two integer columns, two bounded continuous ones and a free one. */
  private final Model model = model();

  private final CutPool pool = new CutPool(model);

  private static Model model() {
    ModelBuilder builder = Model.builder();
    for (int col = 0; col < 4; col++) {
      builder.addColumn(-1, 9, 0, col < 2);
    }
    builder.addContinuous(-INF, INF, 0);
    return builder.build();
  }

  private boolean offer(long tag, double side, double... coefficients) {
    Row cut = Row.of(new int[] {0, 1, 2, 3, 4}, coefficients, coefficients.length, -INF, side);
    return pool.offer(cut.withTag(tag), model.lowerBounds(), model.upperBounds());
  }

  @Test
  void keepsTheTighterOfTwoMultiples() {
    assertThat(offer(1, 1, 0, 0, 1, 1)).isTrue();
    assertThat(offer(2, 3, 0, 0, 3, 3)).isFalse();
    assertThat(offer(3, 1, 0, 0, 2, 2)).isTrue();
    assertThat(pool.select(POINT, 9)).map(Row::tag).containsExactly(3L);
  }

  @Test
  void choosesDeepCutsThatAreNotParallel() {
    offer(1, 1.5, 0, 0, 1, 1.01);
    offer(2, 1, 0, 0, 1, 1);
    offer(3, -0.1, 0, 0, 1, -1);
    offer(4, 5, 1, 0, 1);
    assertThat(pool.select(POINT, 9)).map(Row::tag).containsExactly(2L, 3L);
    assertThat(pool.select(POINT, 1)).map(Row::tag).containsExactly(2L);
  }

  @Test
  void roundsAnIntegerCut() {
    offer(1, 0.9, 0.4, 0.6);
    assertThat(pool.select(POINT, 1).get(0)).hasToString("-Infinity <= +2.0 x0 +3.0 x1 <= 4.0");
  }

  @Test
  void dropsATinyCoefficientOnlyAgainstItsBound() {
    assertThat(offer(1, 0.5, 0, 0, 1, 0, 1e-9)).isFalse();
    assertThat(offer(2, 0.5, 0, 0, 1, -1e-9)).isTrue();
    Row cut = pool.select(POINT, 1).get(0);
    assertThat(cut.size()).isEqualTo(1);
    assertThat(cut.upper()).isBetween(0.5 + 8.9e-9, 0.5 + 9.1e-9);
  }

  @Test
  void forgetsIdleCutsButNotTightOnes() {
    offer(1, 5, 0, 0, 1);
    offer(2, 1, 0, 0, 0, 1);
    for (int round = 0; round < 100; round++) {
      pool.select(POINT, 9);
    }
    assertThat(pool.select(new double[] {9, 9, 9, 9, 9}, 9)).map(Row::tag).containsExactly(2L);
  }
}
