package org.gridbound.lp.internal.program;

import java.util.Arrays;
import org.gridbound.lp.model.SparseMatrix;

/**
 * Row and column factors that bring the entries of a matrix near 1. All are powers of two, so
 * scaling and unscaling round nothing.
 */
final class Scaling {
  private static final int PASSES = 4;

  /** A matrix whose entries are all within this factor of 1 is best left as it was modelled. */
  private static final double WELL_SCALED = 5;

  /** Beyond this a factor would mostly amplify a stray tiny entry. */
  private static final double GREATEST_FACTOR = 0x1p20;

  private Scaling() {}

  /** Column factors: alternating geometric means of the extreme entries of rows and of columns. */
  static double[] columnFactors(SparseMatrix matrix) {
    double[] columnFactor = new double[matrix.columns()];
    Arrays.fill(columnFactor, 1);
    if (isWellScaled(matrix)) {
      return columnFactor;
    }
    double[] least = new double[matrix.rows()];
    double[] greatest = new double[matrix.rows()];
    double[] rowFactor = new double[matrix.rows()];
    for (int pass = 0; pass < PASSES; pass++) {
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      Arrays.fill(greatest, 0);
      for (int col = 0; col < columnFactor.length; col++) {
        widenRowRanges(matrix, col, columnFactor[col], least, greatest);
      }
      for (int row = 0; row < rowFactor.length; row++) {
        rowFactor[row] = inverseMean(least[row], greatest[row]);
      }
      for (int col = 0; col < columnFactor.length; col++) {
        columnFactor[col] = columnFactor(matrix, col, rowFactor);
      }
    }
    for (int col = 0; col < columnFactor.length; col++) {
      columnFactor[col] = powerOfTwo(columnFactor[col]);
    }
    return columnFactor;
  }

  /** The factor of a row with these extreme entries, after the columns have been scaled. */
  static double rowFactor(double least, double greatest) {
    return greatest == 0 ? 1 : powerOfTwo(1 / greatest);
  }

  /** The nearest power of two within the allowed range. */
  static double powerOfTwo(double factor) {
    double allowed = Math.max(1 / GREATEST_FACTOR, Math.min(GREATEST_FACTOR, factor));
    return Math.scalb(1.0, Math.getExponent(allowed * Math.sqrt(2)));
  }

  private static boolean isWellScaled(SparseMatrix matrix) {
    for (int k = 0; k < matrix.nonzeros(); k++) {
      double size = Math.abs(matrix.value(k));
      if (size > WELL_SCALED || size < 1 / WELL_SCALED) {
        return false;
      }
    }
    return true;
  }

  private static void widenRowRanges(
      SparseMatrix matrix, int col, double factor, double[] least, double[] greatest) {
    for (int k = matrix.start(col); k < matrix.end(col); k++) {
      int row = matrix.row(k);
      double size = Math.abs(matrix.value(k)) * factor;
      least[row] = Math.min(least[row], size);
      greatest[row] = Math.max(greatest[row], size);
    }
  }

  private static double columnFactor(SparseMatrix matrix, int col, double[] rowFactor) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = 0;
    for (int k = matrix.start(col); k < matrix.end(col); k++) {
      double size = Math.abs(matrix.value(k)) * rowFactor[matrix.row(k)];
      least = Math.min(least, size);
      greatest = Math.max(greatest, size);
    }
    return inverseMean(least, greatest);
  }

  private static double inverseMean(double least, double greatest) {
    return greatest == 0
        ? 1
        : 1 / Math.sqrt(Math.max(least, greatest / GREATEST_FACTOR) * greatest);
  }
}
