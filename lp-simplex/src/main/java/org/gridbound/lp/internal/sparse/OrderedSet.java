package org.gridbound.lp.internal.sparse;

import java.util.Arrays;

/**
 * A set of small integers that is walked in order while it grows: one bit a member, and one flag
 * for each block of 1,024, so that a walk leaps over empty stretches.
 */
public final class OrderedSet {
  private static final int WORDS_PER_BLOCK = 16;

  private final long[] words;
  private final boolean[] blockUsed;

  /** An empty set for the integers from 0 to {@code size}. */
  public OrderedSet(int size) {
    blockUsed = new boolean[(size >> 10) + 1];
    words = new long[blockUsed.length * WORDS_PER_BLOCK];
  }

  /** Adds a member. */
  public void add(int i) {
    words[i >> 6] |= 1L << i;
    blockUsed[i >> 10] = true;
  }

  /** The least member that is at least {@code from}, or −1. */
  public int next(int from) {
    long bits = words[from >> 6] >>> from;
    return bits != 0 ? from + Long.numberOfTrailingZeros(bits) : firstAfterWord(from >> 6);
  }

  /** The greatest member that is at most {@code from}, or −1. */
  public int previous(int from) {
    if (from < 0) {
      return -1;
    }
    long bits = words[from >> 6] << ~from;
    return bits != 0 ? from - Long.numberOfLeadingZeros(bits) : lastBeforeWord(from >> 6);
  }

  /** Removes all members. */
  public void clear() {
    for (int block = 0; block < blockUsed.length; block++) {
      if (blockUsed[block]) {
        blockUsed[block] = false;
        Arrays.fill(words, block * WORDS_PER_BLOCK, (block + 1) * WORDS_PER_BLOCK, 0);
      }
    }
  }

  private int firstAfterWord(int word) {
    int w = word + 1;
    for (int block = w / WORDS_PER_BLOCK; block < blockUsed.length; block++) {
      if (blockUsed[block]) {
        int end = (block + 1) * WORDS_PER_BLOCK;
        for (w = Math.max(w, end - WORDS_PER_BLOCK); w < end; w++) {
          if (words[w] != 0) {
            return (w << 6) + Long.numberOfTrailingZeros(words[w]);
          }
        }
      }
    }
    return -1;
  }

  private int lastBeforeWord(int word) {
    int w = word - 1;
    for (int block = Math.floorDiv(w, WORDS_PER_BLOCK); block >= 0; block--) {
      if (blockUsed[block]) {
        int first = block * WORDS_PER_BLOCK;
        for (w = Math.min(w, first + WORDS_PER_BLOCK - 1); w >= first; w--) {
          if (words[w] != 0) {
            return (w << 6) + 63 - Long.numberOfLeadingZeros(words[w]);
          }
        }
      }
    }
    return -1;
  }
}
