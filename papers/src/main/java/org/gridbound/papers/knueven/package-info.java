/** The relaxations, optima and times of Knueven, Ostrowski and Watson (2020). */
@NullMarked
package org.gridbound.papers.knueven;

import org.jspecify.annotations.NullMarked;
