package org.gridbound.uc.formulation.internal;

import org.gridbound.uc.formulation.CostCurve;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.formulation.UnitModel;

/** Ways to write a cost curve. Each adds the curve's cost and returns the output that it covers. */
public final class Production {
  private Production() {}

  /** One column for the whole output, at the first slope. {@code from} is the q at its zero. */
  public static Linear column(UnitModel m, int k, CostCurve curve, double from) {
    m.cost(curve.cost(0), m.on(k));
    if (curve.pieces() == 0) {
      return Linear.ZERO;
    }
    Linear q = m.continuous("q", k, curve.point(curve.pieces()), s -> s.above(k) - from);
    m.cost(curve.slope(0), q);
    m.squareCost(k, curve.square(), q);
    return q;
  }

  /** One column for each piece, bounded by the piece's width. */
  public static Linear[] segments(UnitModel m, int k, CostCurve curve, double from) {
    if (curve.pieces() < 2) {
      return new Linear[] {column(m, k, curve, from)};
    }
    m.cost(curve.cost(0), m.on(k));
    Linear[] segments = new Linear[curve.pieces()];
    for (int i = 0; i < segments.length; i++) {
      int piece = i;
      segments[i] =
          m.continuous("q", i + 1, k, curve.width(i), s -> curve.fill(piece, s.above(k) - from));
      m.cost(curve.slope(i), segments[i]);
    }
    return segments;
  }

  /** The sum of some functions. */
  public static Linear sum(Linear[] terms) {
    Linear sum = Linear.ZERO;
    for (Linear term : terms) {
      sum = sum.plus(term);
    }
    return sum;
  }

  /** Hua and Baldick's envelope, whose intercepts are multiplied by ugd. */
  public static void perspectiveEnvelope(UnitModel m) {
    for (int k = 0; k < m.slots(); k++) {
      m.defineAbove(k, column(m, k, m.unit().curve(), 0));
      envelope(m, k, m.on(k));
    }
  }

  /**
   * Charges what the later pieces cost beyond the first slope: a column above each piece's line.
   */
  public static void envelope(UnitModel m, int k, Linear interceptFactor) {
    CostCurve curve = m.unit().curve();
    if (curve.pieces() < 2) {
      return;
    }
    double most = excess(curve, m.unit().range());
    Linear cost = m.continuous("cpg", k, most, s -> excess(curve, s.above(k)));
    m.cost(1, cost);
    for (int i = 1; i < curve.pieces(); i++) {
      double slope = curve.slope(i) - curve.slope(0);
      double intercept = excess(curve, curve.point(i)) - slope * curve.point(i);
      m.row("cpglb", i, k)
          .plus(cost)
          .minus(slope, m.above(k))
          .minus(intercept, interceptFactor)
          .atLeast(0);
    }
  }

  private static double excess(CostCurve curve, double q) {
    return Math.max(0, curve.at(q) - curve.cost(0) - curve.slope(0) * q);
  }
}
