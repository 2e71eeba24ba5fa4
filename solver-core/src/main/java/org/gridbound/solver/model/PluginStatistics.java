package org.gridbound.solver.model;

/**
 * What one plug-in did in a solve.
 *
 * @param name the plug-in's name
 * @param family the name of its family, such as {@code heuristics}
 * @param calls how often it was called
 * @param successes what it achieved: better solutions, cuts that entered the LP, tightened bounds,
 *     removed rows and columns, raised bounds or branching decisions
 * @param seconds wall time inside it, summed over threads
 */
public record PluginStatistics(
    String name, String family, long calls, long successes, double seconds) {}
