/** What goes into a solve and what comes out: models, options and results. */
@NullMarked
package org.gridbound.solver.model;

import org.jspecify.annotations.NullMarked;
