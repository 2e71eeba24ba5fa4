/** The interface through which a formulation writes the columns and rows of one unit. */
@NullMarked
package org.gridbound.uc.formulation;

import org.jspecify.annotations.NullMarked;
