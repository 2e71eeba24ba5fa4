/** Saves a result as JSON, CSV or HTML, and reads it back. */
@NullMarked
package org.gridbound.uc.report;

import org.jspecify.annotations.NullMarked;
