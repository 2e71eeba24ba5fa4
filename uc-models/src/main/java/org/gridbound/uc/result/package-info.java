/** What a solve returns: the immutable {@link org.gridbound.uc.result.Schedule} and its parts. */
@NullMarked
package org.gridbound.uc.result;

import org.jspecify.annotations.NullMarked;
