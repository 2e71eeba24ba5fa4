/** Continuous models: linear programs with lazy rows, and squares by shrinking segments. */
@NullMarked
package org.gridbound.solver.internal.continuous;

import org.jspecify.annotations.NullMarked;
