package org.gridbound.lp.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EditableMatrixTest {
  @Test
  void agreesWithADenseMatrixUnderRandomEdits() {
    Random random = new Random(1);
    double[][] dense = new double[7][5];
    EditableMatrix matrix = new EditableMatrix(7, 5, 0);
    for (int edit = 0; edit < 1000; edit++) {
      int row = random.nextInt(7);
      int col = random.nextInt(5);
      double amount = dense[row][col] != 0 && random.nextBoolean() ? -dense[row][col] : 1 + col;
      dense[row][col] += amount;
      matrix.add(row, col, amount);

      double[] byRow = new double[5];
      for (int e = matrix.firstInRow(row); e >= 0; e = matrix.nextInRow(e)) {
        byRow[matrix.column(e)] += matrix.value(e);
      }
      assertThat(byRow).isEqualTo(dense[row]);
      int size = 0;
      for (int e = matrix.firstInColumn(col); e >= 0; e = matrix.nextInColumn(e), size++) {
        assertThat(matrix.value(e)).isEqualTo(dense[matrix.row(e)][col]).isNotZero();
      }
      assertThat(matrix.columnSize(col)).isEqualTo(size);
    }
  }

  @Test
  void findsMultiplesButNotNearMisses() {
    double[][] rows = {{1, 2, 0}, {1, 2, 3}, {-4, -8, 0}, {1, 2 + 1e-10, 0}, {0.5, 1, 1.5}};
    EditableMatrix matrix = new EditableMatrix(5, 3, 15);
    for (int row = 0; row < 5; row++) {
      for (int col = 0; col < 3 && rows[row][col] != 0; col++) {
        matrix.insert(row, col, rows[row][col]);
      }
    }
    List<String> pairs = new ArrayList<>();
    matrix.forEachParallelRow(
        (first, other, ratio) -> pairs.add(first + " " + other + " " + ratio));
    assertThat(pairs).containsExactly("0 2 -4.0", "1 4 0.5");
  }
}
