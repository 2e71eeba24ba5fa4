package org.gridbound.lp.internal.lu;

import java.util.Arrays;

/** Rows or columns in doubly linked lists, one list for each count of nonzeros. */
final class CountBuckets {
  private int[] first = new int[0];
  private int[] next = new int[0];

  /** The item before, or −1 − count for the first of a list. */
  private int[] previous = new int[0];

  /** Empties the lists, for items and counts from 0 to {@code size}. */
  void reset(int size) {
    if (size >= first.length) {
      first = new int[2 * size + 1];
      next = new int[first.length];
      previous = new int[first.length];
    }
    Arrays.fill(first, 0, size + 1, -1);
  }

  /** The first item with that count, or −1. */
  int first(int count) {
    return first[count];
  }

  /** The next item with the same count, or −1. */
  int next(int item) {
    return next[item];
  }

  void add(int item, int count) {
    int head = first[count];
    next[item] = head;
    previous[item] = -1 - count;
    first[count] = item;
    if (head >= 0) {
      previous[head] = item;
    }
  }

  void remove(int item) {
    int before = previous[item];
    int after = next[item];
    if (before >= 0) {
      next[before] = after;
    } else {
      first[-1 - before] = after;
    }
    if (after >= 0) {
      previous[after] = before;
    }
  }

  void move(int item, int count) {
    remove(item);
    add(item, count);
  }
}
