/** The commands {@code paper} and {@code campaign}. */
@NullMarked
package org.gridbound.papers;

import org.jspecify.annotations.NullMarked;
