package org.gridbound.lp.internal.vertex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.gridbound.lp.RandomLp;
import org.gridbound.lp.internal.program.ScaledProgram;
import org.gridbound.lp.internal.simplex.Budget;
import org.gridbound.lp.internal.simplex.WarmStart;
import org.gridbound.lp.model.LpSettings;
import org.junit.jupiter.api.Test;

class EdgeWeightsTest {
  @Test
  void updatedWeightsAreTheNormsOfTheRowsOfTheInverse() {
    for (int seed = 0; seed < 100; seed++) {
      Budget budget = new Budget();
      budget.start(LpSettings.defaults(), Long.MAX_VALUE);
      ScaledProgram program = new ScaledProgram(RandomLp.solvable(new Random(seed), 60));
      WarmStart warm = new WarmStart(program, budget);
      warm.restart();
      Vertex vertex = warm.vertex();
      warm.optimizer().solve(Double.POSITIVE_INFINITY, true);
      Pivot pivot = new Pivot(vertex);
      for (int basisPos = 0; basisPos < program.rows(); basisPos++) {
        pivot.setLeaving(basisPos);
        double exact = pivot.inverseRow().squaredNorm();
        assertEquals(exact, vertex.weights().get(basisPos), 1e-5 * exact);
      }
    }
  }
}
