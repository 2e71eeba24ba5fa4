/** What one solve shares: its clock, limits, incumbent, events and tolerances. */
@NullMarked
package org.gridbound.solver.internal.run;

import org.jspecify.annotations.NullMarked;
