package org.gridbound.uc.internal.model;

import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.network.FlowLimits;

/** Writes the limits of one line. */
final class LineLimits {
  private LineLimits() {}

  /** The name of the rule that sets one side of a line's limits. */
  static String rule(FlowLimits limits, boolean upper) {
    if (upper) {
      return limits.upperIsRating() ? "plfub" : "alfub";
    }
    return limits.lowerIsRating() ? "plflb" : "alflb";
  }

  /** A row for each side, named by the rule that is the tighter there. */
  static void writeNamed(Draft draft, int line, int k, Linear flow) {
    FlowLimits limits = draft.problem.flowLimits(line);
    String idx = draft.problem.grid().lines().get(line).idx();
    if (limits.lower() > -Draft.INFINITY) {
      draft.row(rule(limits, false), idx, k).plus(flow).atLeast(limits.lower());
    }
    if (limits.upper() < Draft.INFINITY) {
      draft.row(rule(limits, true), idx, k).plus(flow).atMost(limits.upper());
    }
  }

  /** Begins the one row that holds both sides in a compact model. */
  static DraftRow begin(Draft draft, int line, int k) {
    String idx = draft.problem.grid().lines().get(line).idx();
    return draft.row(rule(draft.problem.flowLimits(line), true), idx, k).coupling();
  }
}
