package org.gridbound.lp.model;

import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A status for each column and row, at one byte each. Immutable. As a starting point it may be any
 * guess: the simplex repairs one that is incomplete, overfull or singular.
 */
public final class Basis {
  private static final BasisStatus[] STATUSES = BasisStatus.values();

  private final int columns;
  private final byte[] status;

  private Basis(int columns, byte[] status) {
    this.columns = columns;
    this.status = status;
  }

  /** Copies the statuses. */
  public static Basis of(BasisStatus[] columns, BasisStatus[] rows) {
    int n = columns.length;
    return of(n, rows.length, variable -> variable < n ? columns[variable] : rows[variable - n]);
  }

  /** Asks for each status in turn: column j is variable j, row i is variable columns + i. */
  @SuppressWarnings("EnumOrdinal") // The ordinal never leaves this class.
  public static Basis of(int columns, int rows, IntFunction<BasisStatus> statusOfVariable) {
    byte[] status = new byte[columns + rows];
    for (int variable = 0; variable < status.length; variable++) {
      status[variable] = (byte) statusOfVariable.apply(variable).ordinal();
    }
    return new Basis(columns, status);
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** The number of rows. */
  public int rows() {
    return status.length - columns;
  }

  /** The status of a column. */
  public BasisStatus column(int col) {
    return STATUSES[status[Objects.checkIndex(col, columns)]];
  }

  /** The status of a row's activity. */
  public BasisStatus row(int row) {
    return STATUSES[status[columns + Objects.checkIndex(row, rows())]];
  }
}
