package org.gridbound.lp.internal.sparse;

import java.util.Arrays;

/**
 * Finds the greatest of many changing scores without looking at them all.
 *
 * <p>Invariant: each node of a 16-way tree is at least as great as its children. Raising a score
 * raises its ancestors at once; lowering one costs nothing until a search meets the stale node.
 */
public final class MaxTree {
  private static final int SHIFT = 4;
  private static final int FAN_OUT = 1 << SHIFT;

  private final double[] scores;
  private final double[] parents;
  private final double[][] levels;

  /** That many scores, all zero. */
  public MaxTree(int size) {
    int depth = 1;
    while (1L << (SHIFT * depth) < size) {
      depth++;
    }
    levels = new double[depth + 1][];
    for (int level = 0; level <= depth; level++) {
      levels[level] = new double[((size >> (SHIFT * level)) / FAN_OUT + 1) * FAN_OUT];
    }
    scores = levels[0];
    parents = levels[1];
  }

  /** Sets a score, which is not negative. */
  public void set(int i, double score) {
    scores[i] = score;
    if (score > parents[i >> SHIFT]) {
      raiseAncestors(i, score);
    }
  }

  /** Sets a score to zero. */
  public void remove(int i) {
    scores[i] = 0;
  }

  /** Sets all scores to zero. */
  public void clear() {
    for (double[] level : levels) {
      Arrays.fill(level, 0);
    }
  }

  /** The index of the greatest score, or −1 if all are zero. */
  public int argMax() {
    int root = levels.length - 1;
    int level = root;
    int node = 0;
    while (level > 0) {
      if (levels[root][0] == 0) {
        return -1;
      }
      int child = greatestChild(levels[level - 1], node);
      double score = levels[level - 1][child];
      if (score < levels[level][node]) {
        levels[level][node] = score;
        level = Math.min(level + 1, root);
        node >>= SHIFT;
      } else {
        level--;
        node = child;
      }
    }
    return node;
  }

  private void raiseAncestors(int i, double score) {
    int node = i >> SHIFT;
    for (int level = 1; level < levels.length && levels[level][node] < score; level++) {
      levels[level][node] = score;
      node >>= SHIFT;
    }
  }

  private static int greatestChild(double[] children, int node) {
    int first = node << SHIFT;
    int best = first;
    double greatest = children[first];
    for (int child = first + 1; child < first + FAN_OUT; child++) {
      if (children[child] > greatest) {
        greatest = children[child];
        best = child;
      }
    }
    return best;
  }
}
