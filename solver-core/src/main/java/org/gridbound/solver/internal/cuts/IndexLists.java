package org.gridbound.solver.internal.cuts;

import java.util.Arrays;

/** A growing list of (item, value) links for each key, newest first, in shared arrays. */
final class IndexLists {
  private final int[] first;
  private int[] key = new int[64];
  private int[] next = new int[64];
  private int[] item = new int[64];
  private double[] value = new double[64];
  private int links;

  IndexLists(int keys) {
    first = new int[keys];
    Arrays.fill(first, -1);
  }

  void add(int toKey, int newItem, double newValue) {
    if (links == next.length) {
      key = Arrays.copyOf(key, 2 * links);
      next = Arrays.copyOf(next, 2 * links);
      item = Arrays.copyOf(item, 2 * links);
      value = Arrays.copyOf(value, 2 * links);
    }
    key[links] = toKey;
    next[links] = first[toKey];
    item[links] = newItem;
    value[links] = newValue;
    first[toKey] = links++;
  }

  /** The key's first link, or -1. */
  int first(int ofKey) {
    return first[ofKey];
  }

  /** The link after this one, or -1. */
  int next(int link) {
    return next[link];
  }

  int item(int link) {
    return item[link];
  }

  double value(int link) {
    return value[link];
  }

  int linkCount() {
    return links;
  }

  void clear() {
    while (links > 0) {
      first[key[--links]] = -1;
    }
  }
}
