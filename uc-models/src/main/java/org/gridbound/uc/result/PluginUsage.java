package org.gridbound.uc.result;

/**
 * What one plug-in cost and earned during a solve.
 *
 * @param kind such as "separator" or "heuristic"
 * @param name the name by which it is switched and tuned
 * @param calls how often it ran
 * @param seconds the time that it took
 * @param successes the cuts, solutions or reductions that it found
 */
public record PluginUsage(String kind, String name, long calls, double seconds, long successes) {}
