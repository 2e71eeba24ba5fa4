/** The statistics and tables by which solvers are compared. */
@NullMarked
package org.gridbound.benchmarks.internal.stats;

import org.jspecify.annotations.NullMarked;
