package org.gridbound.uc.internal.search.device;

/** Scratch space that the programs of all units share, so that it stays in the cache. */
public final class Workspace {
  final Entries entries;
  final int slots;

  /**
   * Being on in slot k costs fixed[k] + linear[k]·q + curve(q) − reward[k]·(q + r) more than off.
   */
  final double[] fixed;

  final double[] linear;
  final double[] reward;

  /** The costs of ramped runs, at [first + 1][last]. */
  final double[][] runCost;

  final double[] heads;
  final double[] tails;
  final ConvexCurve[] curves;
  final int[] curveOwner;
  ConvexCurve spare = new ConvexCurve();
  final ConvexCurve hinge = new ConvexCurve();
  final ConvexCurve rewarded = new ConvexCurve();
  final ConvexCurve reached = new ConvexCurve();

  public Workspace(Entries entries) {
    this.entries = entries;
    slots = entries.slots();
    fixed = new double[slots];
    linear = new double[slots];
    reward = new double[slots];
    runCost = new double[slots + 1][slots];

    heads = new double[slots + 1];
    tails = new double[slots];
    curves = new ConvexCurve[slots];
    curveOwner = new int[slots];
    for (int k = 0; k < slots; k++) {
      curves[k] = new ConvexCurve();
    }
  }
}
