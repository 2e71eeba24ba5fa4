/** The objectives of AMS 1.3.0, its big-M constants and its initial guess. */
@NullMarked
package org.gridbound.papers.internal.ams;

import org.jspecify.annotations.NullMarked;
