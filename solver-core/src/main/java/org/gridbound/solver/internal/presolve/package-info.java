/** Presolve for mixed-integer programs: rules that shrink and tighten a model, and the way back. */
@NullMarked
package org.gridbound.solver.internal.presolve;

import org.jspecify.annotations.NullMarked;
