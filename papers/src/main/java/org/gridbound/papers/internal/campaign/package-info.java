/** Campaigns: cases × settings × seeds, each job in a process of its own, here or under Slurm. */
@NullMarked
package org.gridbound.papers.internal.campaign;

import org.jspecify.annotations.NullMarked;
