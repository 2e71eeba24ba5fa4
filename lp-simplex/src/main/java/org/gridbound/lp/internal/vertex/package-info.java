/** A basic solution and the steps that move it: basis, primal and dual values, edge weights. */
@NullMarked
package org.gridbound.lp.internal.vertex;

import org.jspecify.annotations.NullMarked;
