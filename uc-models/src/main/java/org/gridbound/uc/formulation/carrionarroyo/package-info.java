/** The one-binary formulation of Carrión and Arroyo (2006). */
@NullMarked
package org.gridbound.uc.formulation.carrionarroyo;

import org.jspecify.annotations.NullMarked;
