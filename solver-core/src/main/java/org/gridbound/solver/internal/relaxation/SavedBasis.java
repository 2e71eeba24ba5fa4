package org.gridbound.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridbound.lp.Simplex;
import org.gridbound.lp.model.Basis;
import org.gridbound.lp.model.BasisStatus;
import org.gridbound.solver.model.Row;

/**
 * A node's optimal basis, kept for its descendants. It names its cuts and lazy rows, so it can be
 * restored after they have left the LP, and on another thread.
 */
public final class SavedBasis {
  private final Basis basis;
  private final List<Binding> bindings = new ArrayList<>();

  private record Binding(Row row, int modelRow, boolean isCut, BasisStatus status) {}

  SavedBasis(Simplex simplex, LpRows rows) {
    basis = simplex.basis();
    for (int lpRow = rows.permanentCount(); lpRow < rows.count(); lpRow++) {
      BasisStatus status = basis.row(lpRow);
      if (status != BasisStatus.BASIC) {
        bindings.add(new Binding(rows.row(lpRow), rows.modelRow(lpRow), rows.isCut(lpRow), status));
      }
    }
  }

  /** Roughly the memory that this takes. */
  public long bytes() {
    return basis.columns() + basis.rows() + 40L * bindings.size();
  }

  void restore(Simplex simplex, LpRows rows) {
    Map<Object, Integer> present = new HashMap<>();
    for (int lpRow = rows.permanentCount(); lpRow < rows.count(); lpRow++) {
      present.put(key(rows.row(lpRow), rows.modelRow(lpRow)), lpRow);
    }
    BasisStatus[] rowStatus = new BasisStatus[rows.count() + bindings.size()];
    for (int lpRow = 0; lpRow < rowStatus.length; lpRow++) {
      rowStatus[lpRow] = lpRow < rows.permanentCount() ? basis.row(lpRow) : BasisStatus.BASIC;
    }
    for (Binding binding : bindings) {
      Integer lpRow = present.get(key(binding.row, binding.modelRow));
      rowStatus[lpRow == null ? rows.count() : lpRow] = binding.status;
      if (lpRow == null && binding.modelRow >= 0) {
        rows.addLazy(simplex, binding.modelRow);
      } else if (lpRow == null) {
        rows.add(simplex, binding.row, binding.isCut);
      }
    }
    BasisStatus[] columnStatus = new BasisStatus[basis.columns()];
    for (int col = 0; col < columnStatus.length; col++) {
      columnStatus[col] = basis.column(col);
    }
    simplex.setBasis(Basis.of(columnStatus, Arrays.copyOf(rowStatus, rows.count())));
  }

  /** A lazy row is known by its index, and any other by its identity. */
  private static Object key(Row row, int modelRow) {
    return modelRow >= 0 ? modelRow : row;
  }
}
