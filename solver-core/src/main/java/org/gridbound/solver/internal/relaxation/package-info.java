/** The LP of a node: its rows as they come and go, warm starts and dual proofs. */
@NullMarked
package org.gridbound.solver.internal.relaxation;

import org.jspecify.annotations.NullMarked;
