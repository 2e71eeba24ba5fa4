package org.gridbound.uc.result;

/**
 * The state of the search at one moment.
 *
 * @param seconds since the solve began
 * @param nodes solved so far
 * @param bound the proven limit on the objective; not finite while there is none
 * @param incumbent the objective of the best solution; not finite while there is none
 */
public record ProgressPoint(double seconds, long nodes, double bound, double incumbent) {}
