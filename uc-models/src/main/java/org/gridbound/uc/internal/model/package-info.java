/** Writes a problem as a solver's model, and turns solutions into plans and back. */
@NullMarked
package org.gridbound.uc.internal.model;

import org.jspecify.annotations.NullMarked;
