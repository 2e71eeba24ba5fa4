package org.gridbound.uc.internal.model;

import org.gridbound.uc.internal.network.FlowLimits;
import org.gridbound.uc.internal.problem.Problem;

/** The duals of a dispatch, in $ per p.u. and slot, each as {@code [bus or line][slot]}. */
public final class Prices {
  /** {@code pi}: the cost of one more p.u. of load. */
  public final double[][] nodal;

  /** {@code mu1}: the dual of a rating that limits the flow from below. */
  public final double[][] lowerRating;

  /** {@code mu2}: the dual of a rating that limits the flow from above. */
  public final double[][] upperRating;

  private final Problem problem;

  Prices(Problem problem) {
    this.problem = problem;
    nodal = new double[problem.network().busCount()][problem.slots()];
    lowerRating = new double[problem.network().lineCount()][problem.slots()];
    upperRating = new double[lowerRating.length][problem.slots()];
  }

  /** Records the dual of a line's row, unless it is an angle limit that binds. */
  void addLineDual(int line, int slot, double dual) {
    FlowLimits limits = problem.flowLimits(line);
    if (dual > 0 && limits.lowerIsRating()) {
      lowerRating[line][slot] += dual;
    } else if (dual < 0 && limits.upperIsRating()) {
      upperRating[line][slot] -= dual;
    }
  }
}
