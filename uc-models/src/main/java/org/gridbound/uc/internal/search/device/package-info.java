/** The best schedule of one device at given prices, by dynamic programming. */
@NullMarked
package org.gridbound.uc.internal.search.device;

import org.jspecify.annotations.NullMarked;
