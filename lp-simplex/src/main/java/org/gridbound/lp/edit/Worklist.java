package org.gridbound.lp.edit;

/** A first-in first-out queue of rows or columns that holds each at most once. */
public final class Worklist {
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int size;

  /** An empty queue for the indices from 0 to {@code count - 1}. */
  public Worklist(int count) {
    ring = new int[count];
    queued = new boolean[count];
  }

  /** Appends the index unless it is waiting already. */
  public void add(int index) {
    if (!queued[index]) {
      queued[index] = true;
      int tail = head + size++;
      ring[tail < ring.length ? tail : tail - ring.length] = index;
    }
  }

  /** The number of indices waiting. */
  public int size() {
    return size;
  }

  /** Removes and returns the index that has waited longest. There must be one. */
  public int poll() {
    int index = ring[head];
    queued[index] = false;
    head = head + 1 < ring.length ? head + 1 : 0;
    size--;
    return index;
  }
}
