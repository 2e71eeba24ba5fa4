/** Solves unit commitment cases; {@link org.gridbound.uc.UnitCommitment} is the way in. */
@NullMarked
package org.gridbound.uc;

import org.jspecify.annotations.NullMarked;
