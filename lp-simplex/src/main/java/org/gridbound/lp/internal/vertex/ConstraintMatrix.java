package org.gridbound.lp.internal.vertex;

import java.util.Arrays;
import org.gridbound.lp.internal.program.ScaledProgram;
import org.gridbound.lp.internal.sparse.SparseLists;

/**
 * The matrix [A −I] by columns, and A by rows.
 *
 * <p>Invariant: each row starts with the entries of the <em>priced</em> columns, those that could
 * enter the basis. A pivot row needs no others, so basic and fixed columns cost it nothing. The two
 * copies point at each other, so a column changes sides in time proportional to its length.
 */
public final class ConstraintMatrix {
  private final SparseLists columns;
  private final SparseLists rows;
  private final int[] pricedEnd;
  private final boolean[] priced;
  private int[] rowEntryOf = new int[0];
  private int[] columnEntryOf = new int[0];

  ConstraintMatrix(ScaledProgram program, int rowCapacity) {
    int nonzeros = program.rowEntries().used();
    columns = new SparseLists(program.columns() + rowCapacity, nonzeros + rowCapacity);
    rows = new SparseLists(rowCapacity, nonzeros);
    pricedEnd = new int[rowCapacity];
    priced = new boolean[program.columns()];
  }

  /** Copies the program's rows. No column is priced. */
  void load(ScaledProgram program) {
    SparseLists source = program.rowEntries();
    columns.transpose(source, priced.length);
    if (rowEntryOf.length < source.used()) {
      rowEntryOf = new int[source.used() + rowEntryOf.length / 2];
      columnEntryOf = new int[rowEntryOf.length];
    }
    rows.clear();
    for (int row = 0; row < program.rows(); row++) {
      rows.addList(source.length(row));
      pricedEnd[row] = rows.start(row);
      columns.addList(1);
      columns.push(priced.length + row, row, -1);
    }
    for (int col = 0; col < priced.length; col++) {
      enterInRows(col);
    }
    Arrays.fill(priced, false);
  }

  private void enterInRows(int col) {
    for (int k = columns.start(col), end = columns.end(col); k < end; k++) {
      int row = columns.index(k);
      link(rows.end(row), k);
      rows.push(row, col, columns.value(k));
    }
  }

  /** One list for each variable, logicals included. */
  public SparseLists columns() {
    return columns;
  }

  /** One list for each row, without its logical. */
  public SparseLists rows() {
    return rows;
  }

  /** One past a row's last priced entry. */
  public int pricedEnd(int row) {
    return pricedEnd[row];
  }

  /** Whether a variable's reduced cost is kept current. That of a logical always is. */
  boolean isPriced(int variable) {
    return variable >= priced.length || priced[variable];
  }

  void setPriced(int variable, boolean wanted) {
    if (variable >= priced.length || priced[variable] == wanted) {
      return;
    }
    priced[variable] = wanted;
    for (int k = columns.start(variable), end = columns.end(variable); k < end; k++) {
      int row = columns.index(k);
      int border = wanted ? pricedEnd[row]++ : --pricedEnd[row];
      int entry = rowEntryOf[k];
      rows.set(entry, rows.index(border), rows.value(border));
      link(entry, columnEntryOf[border]);
      rows.set(border, variable, columns.value(k));
      link(border, k);
    }
  }

  private void link(int rowEntry, int columnEntry) {
    rowEntryOf[columnEntry] = rowEntry;
    columnEntryOf[rowEntry] = columnEntry;
  }
}
