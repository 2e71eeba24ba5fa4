/** Three formulations on the instances of Tejada-Arango et al. (2020). */
@NullMarked
package org.gridbound.papers.internal.tejada;

import org.jspecify.annotations.NullMarked;
