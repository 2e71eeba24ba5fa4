/** The suites of {@code gridbound bench}. */
@NullMarked
package org.gridbound.benchmarks.internal.suite;

import org.jspecify.annotations.NullMarked;
