/** The default formulation: tight, and with as few rows and columns as that allows. */
@NullMarked
package org.gridbound.uc.formulation.lean;

import org.jspecify.annotations.NullMarked;
