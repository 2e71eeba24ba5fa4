/** Solves linear programs: once with {@link LpSolver}, or again and again with {@link Simplex}. */
@NullMarked
package org.gridbound.lp;

import org.jspecify.annotations.NullMarked;
