/** The JMH benchmark of the two forms of the network. */
@NullMarked
package org.gridbound.benchmarks.internal.network;

import org.jspecify.annotations.NullMarked;
