/** The tight formulation of Knueven, Ostrowski and Watson (2020). */
@NullMarked
package org.gridbound.uc.formulation.knueven;

import org.jspecify.annotations.NullMarked;
