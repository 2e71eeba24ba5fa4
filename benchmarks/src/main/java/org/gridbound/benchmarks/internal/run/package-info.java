/** Choosing, running, checking and recording the runs of a suite. */
@NullMarked
package org.gridbound.benchmarks.internal.run;

import org.jspecify.annotations.NullMarked;
