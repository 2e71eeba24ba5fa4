package org.gridbound.uc.formulation;

/**
 * The convex cost of one slot for a unit that is on, as a function of its output q above the
 * minimum: a piecewise-linear part plus {@link #square} · q². A curve with a square has at most one
 * piece.
 */
public final class CostCurve {
  /** A piece narrower than this, in p.u., is rounding noise and has no reliable slope. */
  private static final double SLIVER = 1e-9;

  private final double[] points;
  private final double[] slopes;
  private final double[] costs;
  private final double square;

  private CostCurve(double costAtZero, double[] points, double[] slopes, double square) {
    this.points = points;
    this.slopes = slopes;
    this.square = square;
    costs = new double[points.length];
    costs[0] = costAtZero;
    for (int piece = 0; piece < slopes.length; piece++) {
      costs[piece + 1] = costs[piece] + slopes[piece] * width(piece);
    }
  }

  /** The curve constant + slope · q + square · q² for q from 0 to {@code range}. */
  public static CostCurve quadratic(double constant, double slope, double square, double range) {
    return range > 0
        ? new CostCurve(constant, new double[] {0, range}, new double[] {slope}, square)
        : new CostCurve(constant, new double[] {0}, new double[0], 0);
  }

  /** The curve with rising {@code points} from 0, and a slope between each two of them. */
  public static CostCurve piecewise(double costAtZero, double[] points, double[] slopes) {
    if (points.length != slopes.length + 1 || points[0] != 0) {
      throw new IllegalArgumentException("expected points from 0 and a slope between each two");
    }
    return new CostCurve(costAtZero, points.clone(), slopes.clone(), 0);
  }

  /** The number of linear pieces: 0 for a unit with a fixed output. */
  public int pieces() {
    return slopes.length;
  }

  /** The output at which a piece begins; {@code point(pieces())} is the whole range. */
  public double point(int index) {
    return points[index];
  }

  /** The piecewise-linear part at a point. {@code cost(0)} includes the no-load cost. */
  public double cost(int index) {
    return costs[index];
  }

  /** The slope of a piece. */
  public double slope(int piece) {
    return slopes[piece];
  }

  /** The width of a piece. */
  public double width(int piece) {
    return points[piece + 1] - points[piece];
  }

  /** The coefficient of q². */
  public double square() {
    return square;
  }

  /** How much of a piece an output of q uses. */
  public double fill(int piece, double q) {
    return Math.max(0, Math.min(width(piece), q - points[piece]));
  }

  /** The whole cost at q. */
  public double at(double q) {
    if (slopes.length == 0) {
      return costs[0];
    }
    int piece = pieceAt(q);
    return costs[piece] + slopes[piece] * (q - points[piece]) + square * q * q;
  }

  /** The part of this curve from one output to another, measured from the first. */
  public CostCurve between(double from, double to) {
    if (from == 0 && to == points[slopes.length]) {
      return this;
    }
    if (to - from <= SLIVER) {
      return quadratic(at(from), 0, 0, 0);
    }
    int first = pieceAt(from + SLIVER);
    int last = Math.max(first, pieceAt(to - SLIVER));
    double[] cutPoints = new double[last - first + 2];
    double[] cutSlopes = new double[last - first + 1];
    for (int piece = first; piece <= last; piece++) {
      cutPoints[piece - first + 1] = (piece == last ? to : points[piece + 1]) - from;
      cutSlopes[piece - first] = slopes[piece] + 2 * square * from;
    }
    return new CostCurve(at(from), cutPoints, cutSlopes, square);
  }

  private int pieceAt(double q) {
    int piece = 0;
    while (piece + 1 < slopes.length && q > points[piece + 1]) {
      piece++;
    }
    return piece;
  }
}
