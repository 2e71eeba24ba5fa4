/** Sparse vectors, lists and sets on primitive arrays, which allocate only to grow. */
@NullMarked
package org.gridbound.lp.internal.sparse;

import org.jspecify.annotations.NullMarked;
