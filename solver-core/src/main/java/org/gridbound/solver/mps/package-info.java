/** Reads and writes models in the MPS format. */
@NullMarked
package org.gridbound.solver.mps;

import org.jspecify.annotations.NullMarked;
