/** Other solvers, from the native libraries that OR-Tools ships, behind one interface. */
@NullMarked
package org.gridbound.benchmarks.internal.peer;

import org.jspecify.annotations.NullMarked;
