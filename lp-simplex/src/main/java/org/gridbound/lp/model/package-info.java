/** Immutable values: linear programs, bases, settings and solutions. */
@NullMarked
package org.gridbound.lp.model;

import org.jspecify.annotations.NullMarked;
