/** The 10-unit system of Kazarlis, Bakirtzis and Petridis (1996), and its copies. */
@NullMarked
package org.gridbound.papers.internal.kazarlis;

import org.jspecify.annotations.NullMarked;
