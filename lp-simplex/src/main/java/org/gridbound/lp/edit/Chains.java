package org.gridbound.lp.edit;

import java.util.Arrays;

/** A doubly linked list of entries for each line of one direction: the rows, or the columns. */
final class Chains {
  final int[] first;
  final int[] size;
  int[] owner;
  int[] next;
  private int[] previous;

  Chains(int lines, int capacity) {
    first = new int[lines];
    size = new int[lines];
    owner = new int[capacity];
    next = new int[capacity];
    previous = new int[capacity];
    Arrays.fill(first, -1);
  }

  void grow(int capacity) {
    owner = Arrays.copyOf(owner, capacity);
    next = Arrays.copyOf(next, capacity);
    previous = Arrays.copyOf(previous, capacity);
  }

  void link(int line, int entry) {
    owner[entry] = line;
    previous[entry] = -1;
    next[entry] = first[line];
    if (first[line] >= 0) {
      previous[first[line]] = entry;
    }
    first[line] = entry;
    size[line]++;
  }

  void unlink(int entry) {
    if (previous[entry] >= 0) {
      next[previous[entry]] = next[entry];
    } else {
      first[owner[entry]] = next[entry];
    }
    if (next[entry] >= 0) {
      previous[next[entry]] = previous[entry];
    }
    size[owner[entry]]--;
  }

  int find(int line, int[] crossOwner, int cross) {
    int entry = first[line];
    while (entry >= 0 && crossOwner[entry] != cross) {
      entry = next[entry];
    }
    return entry;
  }
}
