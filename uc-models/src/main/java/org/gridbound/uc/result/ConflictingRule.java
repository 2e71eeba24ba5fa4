package org.gridbound.uc.result;

/**
 * One of a small set of rules that no schedule can meet together.
 *
 * @param rule the name of the row or limit, such as {@code rsr}
 * @param device the idx of the device or region, or "" for a rule of the whole system
 * @param slot the slot's name, or "" for a rule that spans the horizon
 * @param explanation what the rule asks for, in the user's units
 */
public record ConflictingRule(String rule, String device, String slot, String explanation) {}
