/** The entry point of the branch-and-cut solver. */
@NullMarked
package org.gridbound.solver;

import org.jspecify.annotations.NullMarked;
