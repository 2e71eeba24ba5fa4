/** The tight and compact formulation of Morales-España, Latorre and Ramos (2013). */
@NullMarked
package org.gridbound.uc.formulation.tightcompact;

import org.jspecify.annotations.NullMarked;
