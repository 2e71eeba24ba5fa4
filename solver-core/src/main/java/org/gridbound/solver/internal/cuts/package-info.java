/**
 * Cutting planes. Most take one road: combine rows ({@code Aggregation}), move every variable to a
 * bound ({@code BoundSubstitution}), round or cover the resulting {@code Knapsack}, and translate
 * back. The {@code CutPool} then decides which cuts the LP sees.
 */
@NullMarked
package org.gridbound.solver.internal.cuts;

import org.jspecify.annotations.NullMarked;
