/** The state-transition formulation of Atakan, Lulli and Sen (2018). */
@NullMarked
package org.gridbound.uc.formulation.statetransition;

import org.jspecify.annotations.NullMarked;
