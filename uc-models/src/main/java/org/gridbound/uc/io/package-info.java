/** Opens case files of every supported format. */
@NullMarked
package org.gridbound.uc.io;

import org.jspecify.annotations.NullMarked;
