/** The entry point of {@code gridbound bench}. */
@NullMarked
package org.gridbound.benchmarks;

import org.jspecify.annotations.NullMarked;
