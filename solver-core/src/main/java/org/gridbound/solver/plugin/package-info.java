/** The eight kinds of plug-in, and the narrow contexts through which they see the search. */
@NullMarked
package org.gridbound.solver.plugin;

import org.jspecify.annotations.NullMarked;
