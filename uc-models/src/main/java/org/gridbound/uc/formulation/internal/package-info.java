/** Rows that several formulations share. */
@NullMarked
package org.gridbound.uc.formulation.internal;

import org.jspecify.annotations.NullMarked;
