/**
 * The data of a unit commitment problem: an immutable, validated {@link org.gridbound.uc.data.Case}
 * and its devices. Power is per unit on the system base.
 */
@NullMarked
package org.gridbound.uc.data;

import org.jspecify.annotations.NullMarked;
