package org.gridbound.uc.data;

import java.util.List;
import java.util.Set;
import org.gridbound.uc.data.InvalidCaseException.Fault;

/** Tests the values of one part of a case, and adds what is wrong to a list of faults. */
final class Inspection {
  /** No real datum comes near this, and beyond it sums lose the digits that a solve needs. */
  private static final double LARGEST = 1e15;

  private final List<Fault> faults;
  private final Class<?> kind;
  private final int position;
  private final String idx;

  Inspection(List<Fault> faults, Class<?> kind, int position, String idx) {
    this.faults = faults;
    this.kind = kind;
    this.position = position;
    this.idx = idx;
  }

  void fail(String field, String cause) {
    faults.add(new Fault(kind, position, idx, field, cause));
  }

  void uniqueAmong(Set<String> keys) {
    if (idx.isEmpty()) {
      fail("idx", "expected a key");
    } else if (!keys.add(idx)) {
      fail("idx", "expected a unique key, but '" + idx + "' is used twice");
    }
  }

  boolean refersTo(String field, int index, List<?> parts) {
    boolean known = index >= 0 && index < parts.size();
    if (!known) {
      fail(field, "expected a position below " + parts.size() + ", found " + index);
    }
    return known;
  }

  boolean finite(String field, double value) {
    boolean finite = Math.abs(value) <= LARGEST;
    if (!finite) {
      fail(field, "expected a finite number, at most 1e15 in size");
    }
    return finite;
  }

  void notNegative(String field, double value) {
    if (finite(field, value)) {
      limit(field, value);
    }
  }

  /** A limit may be infinite. */
  void limit(String field, double value) {
    if (!(value >= 0)) {
      fail(field, "expected a number that is not negative");
    }
  }

  void positive(String field, double value) {
    if (finite(field, value) && value <= 0) {
      fail(field, "expected a positive number, found " + value);
    }
  }

  void share(String field, double value) {
    if (!(value >= 0 && value <= 1)) {
      fail(field, "expected a share in [0, 1], found " + value);
    }
  }

  void efficiency(String field, double value) {
    if (!(value > 0 && value <= 1)) {
      fail(field, "expected an efficiency in (0, 1], found " + value);
    }
  }

  /** Whether there is one finite value for each slot. */
  boolean series(String field, double[] values, int slots) {
    if (values.length != slots) {
      fail(field, "expected " + slots + " values, one for each slot, found " + values.length);
      return false;
    }
    for (double value : values) {
      if (!finite(field, value)) {
        return false;
      }
    }
    return true;
  }
}
