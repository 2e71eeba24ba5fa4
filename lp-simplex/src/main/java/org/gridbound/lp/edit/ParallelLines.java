package org.gridbound.lp.edit;

import java.util.Arrays;

/**
 * Finds parallel rows or columns in linear time. Each line is divided by its entry of lowest index
 * and hashed in single precision; lines with one hash are then compared in full.
 */
final class ParallelLines {
  /** Two ratios that differ by more than rounding do not make parallel lines. */
  private static final double SAME_RATIO = 1e-13;

  private final Chains lines;
  private final Chains cross;
  private final double[] values;
  private final double[] scattered;

  ParallelLines(Chains lines, Chains cross, double[] values) {
    this.lines = lines;
    this.cross = cross;
    this.values = values;
    this.scattered = new double[cross.size.length];
  }

  void forEach(int minSize, EditableMatrix.ParallelPair action) {
    int count = lines.size.length;
    long[] hashes = new long[count];
    int[] table = new int[4 * Integer.highestOneBit(count + 1)];
    int mask = table.length - 1;
    Arrays.fill(table, -1);
    for (int line = 0; line < count; line++) {
      if (lines.size[line] < minSize) {
        continue;
      }
      hashes[line] = hash(line);
      int slot = (int) (hashes[line] >>> 32) & mask;
      while (table[slot] >= 0 && hashes[table[slot]] != hashes[line]) {
        slot = (slot + 1) & mask;
      }
      int first = table[slot];
      double ratio = first < 0 ? 0 : ratio(first, line);
      if (ratio != 0) {
        action.accept(first, line, ratio);
      }
      if (first < 0 || lines.size[first] == 0) {
        table[slot] = line;
      }
    }
  }

  private long hash(int line) {
    int lead = lines.first[line];
    for (int e = lines.next[lead]; e >= 0; e = lines.next[e]) {
      if (cross.owner[e] < cross.owner[lead]) {
        lead = e;
      }
    }
    long sum = 0;
    for (int e = lines.first[line]; e >= 0; e = lines.next[e]) {
      long bits = Float.floatToRawIntBits((float) (values[e] / values[lead]));
      long mixed = ((bits << 32) + cross.owner[e] + 1) * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    }
    return sum;
  }

  /** The factor that turns {@code first} into {@code other}, or 0 if there is none. */
  private double ratio(int first, int other) {
    if (lines.size[first] != lines.size[other]) {
      return 0;
    }
    for (int e = lines.first[first]; e >= 0; e = lines.next[e]) {
      scattered[cross.owner[e]] = values[e];
    }
    int lead = lines.first[other];
    double ratio = values[lead] / scattered[cross.owner[lead]];
    for (int e = lead; e >= 0 && ratio != 0; e = lines.next[e]) {
      double error = Math.abs(values[e] - ratio * scattered[cross.owner[e]]);
      if (!(error <= SAME_RATIO * Math.abs(values[e]))) {
        ratio = 0;
      }
    }
    for (int e = lines.first[first]; e >= 0; e = lines.next[e]) {
      scattered[cross.owner[e]] = 0;
    }
    return ratio;
  }
}
