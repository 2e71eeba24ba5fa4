/** The built-in plug-ins, and which plug-ins run where under the user's switches. */
@NullMarked
package org.gridbound.solver.internal.registry;

import org.jspecify.annotations.NullMarked;
