package org.gridbound.lp.internal.vertex;

import org.gridbound.lp.internal.sparse.PackedVector;

/** The indices that changed since a checkpoint, with repeats, or "all" once there are too many. */
final class ChangeLog {
  private final int[] indices;
  private int count;
  private boolean all = true;

  ChangeLog(int capacity) {
    indices = new int[capacity / 4];
  }

  void add(int index) {
    all |= count == indices.length;
    if (!all) {
      indices[count++] = index;
    }
  }

  void add(PackedVector vector) {
    all |= count + vector.count() > indices.length;
    if (!all) {
      for (int k = 0; k < vector.count(); k++) {
        indices[count++] = vector.index(k);
      }
    }
  }

  void addAll() {
    all = true;
  }

  void clear() {
    count = 0;
    all = false;
  }

  /** How many indices to visit, out of that many in all. */
  int count(int size) {
    return all ? size : count;
  }

  int index(int k) {
    return all ? k : indices[k];
  }
}
