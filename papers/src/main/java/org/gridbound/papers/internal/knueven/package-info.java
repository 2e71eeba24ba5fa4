/** The relaxations, optima and times of Knueven, Ostrowski and Watson (2020). */
@NullMarked
package org.gridbound.papers.internal.knueven;

import org.jspecify.annotations.NullMarked;
