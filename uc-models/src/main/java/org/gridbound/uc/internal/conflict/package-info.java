/** Finds a small set of rules that make a case infeasible. */
@NullMarked
package org.gridbound.uc.internal.conflict;

import org.jspecify.annotations.NullMarked;
