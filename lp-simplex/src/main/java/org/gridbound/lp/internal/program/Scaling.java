package org.gridbound.lp.internal.program;

import java.util.Arrays;
import org.gridbound.lp.model.SparseMatrix;

/**
 * Row and column factors that bring the largest entry of each row and column near 1. All are powers
 * of two, so scaling and unscaling round nothing.
 *
 * <p>Steepest edge measures its steps in the scaled rows, and takes fewer of them while these keep
 * the proportions that the modeller gave them. So the columns are balanced first, by geometric
 * means, only where that shrinks a dangerous spread within the rows.
 */
final class Scaling {
  private static final int PASSES = 3;

  /** An entry this much smaller than its row's largest is still a safe pivot. */
  private static final double SAFE_SPREAD = 1e5;

  /** Balancing must shrink the widest spread by this factor. */
  private static final double WORTHWHILE_GAIN = 1000;

  /** Beyond this a factor would mostly amplify a stray tiny entry. */
  private static final double GREATEST_FACTOR = 0x1p30;

  private final SparseMatrix matrix;
  private final double[] columnFactor;
  private final double[] least;
  private final double[] greatest;

  private Scaling(SparseMatrix matrix) {
    this.matrix = matrix;
    columnFactor = new double[matrix.columns()];
    least = new double[matrix.rows()];
    greatest = new double[matrix.rows()];
    Arrays.fill(columnFactor, 1);
  }

  /** The factor of each column. */
  static double[] columnFactors(SparseMatrix matrix) {
    Scaling plain = new Scaling(matrix);
    double spread = plain.measureRows();
    if (spread > SAFE_SPREAD) {
      Scaling balanced = new Scaling(matrix);
      if (balanced.balanceColumns() * WORTHWHILE_GAIN < spread) {
        return balanced.equilibrateColumns();
      }
    }
    return plain.equilibrateColumns();
  }

  /** The factor of a row with this largest entry, after the columns have been scaled. */
  static double rowFactor(double greatest) {
    return greatest == 0 ? 1 : powerOfTwo(1 / greatest);
  }

  /** The nearest power of two within the allowed range. */
  static double powerOfTwo(double factor) {
    double allowed = Math.max(1 / GREATEST_FACTOR, Math.min(GREATEST_FACTOR, factor));
    return Math.scalb(1.0, Math.getExponent(allowed * Math.sqrt(2)));
  }

  /** Finds each row's extreme entries, and returns the widest ratio between them. */
  private double measureRows() {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, 0);
    for (int col = 0; col < columnFactor.length; col++) {
      measureColumn(col);
    }
    double spread = 1;
    for (int row = 0; row < least.length; row++) {
      spread = Math.max(spread, greatest[row] / least[row]);
    }
    return spread;
  }

  private void measureColumn(int col) {
    for (int k = matrix.start(col); k < matrix.end(col); k++) {
      int row = matrix.row(k);
      double size = Math.abs(matrix.value(k)) * columnFactor[col];
      least[row] = Math.min(least[row], size);
      greatest[row] = Math.max(greatest[row], size);
    }
  }

  /**
   * Divides rows and columns in turn by the geometric mean of their extremes; returns the spread.
   */
  private double balanceColumns() {
    double[] rowMean = new double[least.length];
    for (int pass = 0; pass < PASSES; pass++) {
      measureRows();
      for (int row = 0; row < rowMean.length; row++) {
        rowMean[row] = Math.sqrt(least[row] * greatest[row]);
      }
      for (int col = 0; col < columnFactor.length; col++) {
        columnFactor[col] = columnFactor(col, rowMean, true);
      }
    }
    return measureRows();
  }

  private double[] equilibrateColumns() {
    for (int col = 0; col < columnFactor.length; col++) {
      columnFactor[col] = columnFactor(col, greatest, false);
    }
    return columnFactor;
  }

  /** One over a column's largest entry, or over the mean of its extremes, in rows so divided. */
  private double columnFactor(int col, double[] rowDivisor, boolean mean) {
    double small = Double.POSITIVE_INFINITY;
    double large = 0;
    for (int k = matrix.start(col); k < matrix.end(col); k++) {
      double size = Math.abs(matrix.value(k)) / rowDivisor[matrix.row(k)];
      small = Math.min(small, size);
      large = Math.max(large, size);
    }
    return large == 0 ? 1 : powerOfTwo(1 / (mean ? Math.sqrt(small * large) : large));
  }
}
