package org.gridbound.lp.internal.presolve;

import static org.gridbound.lp.model.BasisStatus.AT_LOWER;
import static org.gridbound.lp.model.BasisStatus.AT_UPPER;

import java.util.Arrays;
import org.gridbound.lp.model.BasisStatus;

/**
 * A solution on its way back, in the original numbering. A row that is not back yet is basic with a
 * zero dual, so dropping a redundant row needs no step. Where two bounds coincide, the status names
 * the one that the dual's sign asks for, since they may part again.
 */
final class Restored {
  final double[] value;
  final double[] reducedCost;
  final double[] dual;
  final BasisStatus[] columnStatus;
  final BasisStatus[] rowStatus;

  Restored(int rows, int columns) {
    value = new double[columns];
    reducedCost = new double[columns];
    dual = new double[rows];
    columnStatus = new BasisStatus[columns];
    rowStatus = new BasisStatus[rows];
    Arrays.fill(columnStatus, AT_LOWER);
    Arrays.fill(rowStatus, BasisStatus.BASIC);
  }

  /** The bound at which a dual or a reduced cost of this sign is feasible. */
  static BasisStatus sideOf(double dual) {
    return dual >= 0 ? AT_LOWER : AT_UPPER;
  }

  /** The status of factor·x, given that of x. */
  static BasisStatus times(BasisStatus status, double factor) {
    if (factor < 0 && status == AT_LOWER) {
      return AT_UPPER;
    }
    return factor < 0 && status == AT_UPPER ? AT_LOWER : status;
  }
}
