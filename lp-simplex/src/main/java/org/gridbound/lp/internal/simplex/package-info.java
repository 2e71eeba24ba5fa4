/** The dual and primal simplex methods, their ratio tests, and the proofs of their answers. */
@NullMarked
package org.gridbound.lp.internal.simplex;

import org.jspecify.annotations.NullMarked;
