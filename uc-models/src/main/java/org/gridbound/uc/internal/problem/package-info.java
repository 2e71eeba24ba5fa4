/** A case as one routine and model see it, in slots and per unit, and a plan for it. */
@NullMarked
package org.gridbound.uc.internal.problem;

import org.jspecify.annotations.NullMarked;
