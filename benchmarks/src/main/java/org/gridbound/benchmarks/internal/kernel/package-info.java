/** JMH suites for the kernels of the simplex, on bases from a unit commitment solve. */
@NullMarked
package org.gridbound.benchmarks.internal.kernel;

import org.jspecify.annotations.NullMarked;
