/** The linear model that a search works on, and the way back to the user's model. */
@NullMarked
package org.gridbound.solver.internal.problem;

import org.jspecify.annotations.NullMarked;
