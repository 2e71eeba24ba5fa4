/** The built-in branching rules and node selectors. */
@NullMarked
package org.gridbound.solver.internal.branching;

import org.jspecify.annotations.NullMarked;
