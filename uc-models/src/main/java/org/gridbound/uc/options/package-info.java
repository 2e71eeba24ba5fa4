/** The settings of a unit commitment solve. */
@NullMarked
package org.gridbound.uc.options;

import org.jspecify.annotations.NullMarked;
