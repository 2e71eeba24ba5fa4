package org.gridbound.uc.internal.problem;

/**
 * A rule that fixes a unit's state from the start of the horizon.
 *
 * @param rule the rule's name, such as {@code don0}
 * @param on the state that it asks for
 * @param slots for how many slots
 */
public record Obligation(String rule, boolean on, int slots) {}
