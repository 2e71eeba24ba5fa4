/** The built-in heuristics. */
@NullMarked
package org.gridbound.solver.internal.heuristics;

import org.jspecify.annotations.NullMarked;
