/** Branch and cut: the start phase, presolve and restarts, the root, the tree and its threads. */
@NullMarked
package org.gridbound.solver.internal.search;

import org.jspecify.annotations.NullMarked;
