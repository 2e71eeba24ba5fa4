/** What every reproduction is made of: campaigns to run, and a page about their results. */
@NullMarked
package org.gridbound.papers.internal.paper;

import org.jspecify.annotations.NullMarked;
