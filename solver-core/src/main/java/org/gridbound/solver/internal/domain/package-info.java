/** Column bounds at a node: the trail of changes, propagation and conflict analysis. */
@NullMarked
package org.gridbound.solver.internal.domain;

import org.jspecify.annotations.NullMarked;
