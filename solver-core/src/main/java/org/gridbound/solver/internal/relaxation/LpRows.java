package org.gridbound.solver.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridbound.lp.Simplex;
import org.gridbound.lp.model.BasisStatus;
import org.gridbound.solver.internal.problem.Problem;
import org.gridbound.solver.model.Row;

/**
 * Which rows a simplex holds. The model's ordinary rows come first and stay. After them come the
 * guests: lazy rows, generated rows, tangents and cuts, which leave again when long unused.
 */
final class LpRows {
  /** Guests leave only in groups of this share of all rows, since the LP must then refactorize. */
  private static final double WORTHWHILE_SHARE = 0.02;

  /**
   * A row that the model needs is dearer to find again than a cut, so it stays this much longer.
   */
  private static final int PATIENCE_WITH_NEEDED_ROWS = 3;

  private final Problem problem;
  private final int[] permanent;
  private final int[] lazy;
  private final boolean[] present;
  private final List<Guest> guests = new ArrayList<>();
  private int[] columnBuffer = new int[16];
  private double[] valueBuffer = new double[16];

  private static final class Guest {
    final Row row;
    final int modelRow;
    final boolean isCut;
    int age;

    Guest(Row row, int modelRow, boolean isCut) {
      this.row = row;
      this.modelRow = modelRow;
      this.isCut = isCut;
    }
  }

  LpRows(Problem problem) {
    this.problem = problem;
    permanent = Programs.rowsWhere(problem.model(), false);
    lazy = Programs.rowsWhere(problem.model(), true);
    present = new boolean[problem.model().rowCount()];
  }

  LpRows(LpRows other) {
    problem = other.problem;
    permanent = other.permanent;
    lazy = other.lazy;
    present = other.present.clone();
    for (Guest guest : other.guests) {
      guests.add(new Guest(guest.row, guest.modelRow, guest.isCut));
    }
  }

  /** A simplex with the permanent rows. */
  Simplex newSimplex() {
    return Simplex.of(Programs.of(problem.model(), permanent).build().withOffset(offset()));
  }

  int count() {
    return permanent.length + guests.size();
  }

  int permanentCount() {
    return permanent.length;
  }

  Row row(int lpRow) {
    return lpRow < permanent.length ? problem.row(permanent[lpRow]) : guest(lpRow).row;
  }

  int modelRow(int lpRow) {
    return lpRow < permanent.length ? permanent[lpRow] : guest(lpRow).modelRow;
  }

  boolean isCut(int lpRow) {
    return lpRow >= permanent.length && guest(lpRow).isCut;
  }

  /** The model's lazy rows, in the LP or not. */
  int[] lazyRows() {
    return lazy;
  }

  boolean isPresent(int lazyRow) {
    return present[lazyRow];
  }

  void addLazy(Simplex simplex, int lazyRow) {
    present[lazyRow] = true;
    add(simplex, new Guest(problem.row(lazyRow), lazyRow, false));
  }

  void add(Simplex simplex, Row row, boolean isCut) {
    add(simplex, new Guest(row, -1, isCut));
  }

  private void add(Simplex simplex, Guest guest) {
    Row row = guest.row;
    if (row.size() > columnBuffer.length) {
      columnBuffer = new int[2 * row.size()];
      valueBuffer = new double[2 * row.size()];
    }
    for (int k = 0; k < row.size(); k++) {
      columnBuffer[k] = row.column(k);
      valueBuffer[k] = row.coefficient(k);
    }
    simplex.addRow(columnBuffer, valueBuffer, row.size(), row.lower(), row.upper());
    guests.add(guest);
  }

  /** Ages the guests whose slack is basic, and removes those that have passed the age limit. */
  void age(Simplex simplex, int limit) {
    int expired = 0;
    for (int k = 0; k < guests.size(); k++) {
      Guest guest = guests.get(k);
      boolean unused = simplex.rowStatus(permanent.length + k) == BasisStatus.BASIC;
      guest.age = unused ? guest.age + 1 : 0;
      expired += hasExpired(guest, limit) ? 1 : 0;
    }
    if (expired == 0 || (limit > 0 && expired < WORTHWHILE_SHARE * count())) {
      return;
    }
    boolean[] remove = new boolean[count()];
    int kept = 0;
    for (int k = 0; k < guests.size(); k++) {
      Guest guest = guests.get(k);
      remove[permanent.length + k] = hasExpired(guest, limit);
      if (!hasExpired(guest, limit)) {
        guests.set(kept++, guest);
      } else if (guest.modelRow >= 0) {
        present[guest.modelRow] = false;
      }
    }
    guests.subList(kept, guests.size()).clear();
    simplex.removeRows(remove);
  }

  /** Forgets every guest, for a new simplex. */
  void clear() {
    guests.clear();
    Arrays.fill(present, false);
  }

  private static boolean hasExpired(Guest guest, int limit) {
    return guest.age > (guest.isCut ? limit : PATIENCE_WITH_NEEDED_ROWS * (limit + 3));
  }

  private Guest guest(int lpRow) {
    return guests.get(lpRow - permanent.length);
  }

  private double offset() {
    return problem.model().offset();
  }
}
