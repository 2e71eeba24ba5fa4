/** The changing, scaled program on which the simplex works, and its tolerances. */
@NullMarked
package org.gridbound.lp.internal.program;

import org.jspecify.annotations.NullMarked;
