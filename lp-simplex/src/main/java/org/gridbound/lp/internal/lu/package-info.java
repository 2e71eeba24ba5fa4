/** Sparse LU factors of a basis: factorization, solves and Forrest–Tomlin updates. */
@NullMarked
package org.gridbound.lp.internal.lu;

import org.jspecify.annotations.NullMarked;
