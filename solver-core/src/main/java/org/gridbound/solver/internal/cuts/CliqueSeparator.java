package org.gridbound.solver.internal.cuts;

import org.gridbound.solver.plugin.SeparatorContext;
import org.jspecify.annotations.Nullable;

/** Cuts Σ literals ≤ 1 from cliques of the {@link ConflictGraph}. */
final class CliqueSeparator extends BuiltInSeparator {
  private @Nullable CliqueSearch search;

  CliqueSeparator() {
    super("clique");
  }

  @Override
  public void separate(SeparatorContext context) {
    if (search == null) {
      ConflictGraph graph = new ConflictGraph(context.model(), context.impliedRows());
      search = new CliqueSearch(graph, context.model().columnCount());
    }
    search.run(context);
  }
}
