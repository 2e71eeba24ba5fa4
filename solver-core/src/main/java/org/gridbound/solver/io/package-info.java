/** What every reader shares: decoding a file as people save it, and reporting its faults. */
@NullMarked
package org.gridbound.solver.io;

import org.jspecify.annotations.NullMarked;
