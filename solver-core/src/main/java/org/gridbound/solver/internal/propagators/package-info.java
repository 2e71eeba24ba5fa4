/** The built-in propagators. */
@NullMarked
package org.gridbound.solver.internal.propagators;

import org.jspecify.annotations.NullMarked;
