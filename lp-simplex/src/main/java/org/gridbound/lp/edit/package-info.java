/** A sparse matrix that can be edited in place: the ground on which presolvers work. */
@NullMarked
package org.gridbound.lp.edit;

import org.jspecify.annotations.NullMarked;
