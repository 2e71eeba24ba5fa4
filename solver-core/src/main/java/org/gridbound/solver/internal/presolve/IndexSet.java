package org.gridbound.solver.internal.presolve;

/** A set of small integers that is listed and cleared in time proportional to its size. */
final class IndexSet {
  private final int[] members;
  private final boolean[] present;
  private int size;

  IndexSet(int count) {
    members = new int[count];
    present = new boolean[count];
  }

  void add(int index) {
    if (!present[index]) {
      present[index] = true;
      members[size++] = index;
    }
  }

  boolean contains(int index) {
    return present[index];
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  void clear() {
    while (size > 0) {
      present[members[--size]] = false;
    }
  }
}
