/** The three-binary formulation of Ostrowski, Anjos and Vannelli (2012). */
@NullMarked
package org.gridbound.uc.formulation.ostrowski;

import org.jspecify.annotations.NullMarked;
