package org.gridbound.uc.internal.network;

import org.gridbound.uc.data.Line;

/**
 * The range of a line's flow, with its angle limits folded in. A missing limit is infinite.
 *
 * @param lower the least flow
 * @param upper the greatest flow
 * @param lowerIsRating whether the rating sets the least flow, and not an angle limit
 * @param upperIsRating whether the rating sets the greatest flow
 */
public record FlowLimits(double lower, double upper, boolean lowerIsRating, boolean upperIsRating) {
  /** No limit in either direction. */
  public static final FlowLimits NONE =
      new FlowLimits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true, true);

  /** The limits of a line whose angle difference must lie in [amin, amax]. */
  public static FlowLimits of(Line line, double amin, double amax) {
    if (!line.inService()) {
      return NONE;
    }
    // A negative susceptance swaps the two ends.
    double least = line.b() * ((line.b() > 0 ? amin : amax) - line.phi());
    double most = line.b() * ((line.b() > 0 ? amax : amin) - line.phi());
    double rating = line.rateA();
    return new FlowLimits(
        Math.max(-rating, least), Math.min(rating, most), -rating >= least, rating <= most);
  }

  /** Whether either limit exists. */
  public boolean exist() {
    return lower > Double.NEGATIVE_INFINITY || upper < Double.POSITIVE_INFINITY;
  }

  /** By how much a flow breaks them; negative where it does not. */
  public double excess(double flow) {
    return Math.max(lower - flow, flow - upper);
  }
}
