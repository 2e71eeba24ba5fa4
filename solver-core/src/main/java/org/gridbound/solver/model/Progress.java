package org.gridbound.solver.model;

/**
 * The state of a solve at one moment, in the model's own sense.
 *
 * @param seconds wall time since the solve began
 * @param nodes nodes solved
 * @param openNodes nodes waiting
 * @param iterations simplex iterations
 * @param bound the proven bound; infinite while there is none
 * @param objective the best solution's objective; infinite while there is none
 */
public record Progress(
    double seconds, long nodes, long openNodes, long iterations, double bound, double objective) {

  /** Returns |objective − bound| / max(1, |objective|), or infinity while either is missing. */
  public double gap() {
    if (!Double.isFinite(objective) || !Double.isFinite(bound)) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.abs(objective - bound) / Math.max(1, Math.abs(objective));
  }
}
