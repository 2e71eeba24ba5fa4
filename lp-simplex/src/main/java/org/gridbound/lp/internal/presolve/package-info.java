/**
 * Presolve for linear programs. Each reduction is an {@code Undo} step that turns an optimal
 * solution of the smaller program, with its duals and its basis, into one of the larger.
 */
@NullMarked
package org.gridbound.lp.internal.presolve;

import org.jspecify.annotations.NullMarked;
