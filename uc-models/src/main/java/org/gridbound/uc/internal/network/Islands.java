package org.gridbound.uc.internal.network;

import java.util.Arrays;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.Line;
import org.gridbound.uc.data.Unit;

/** The parts into which the lines in service divide the buses, each with its angle reference. */
public final class Islands {
  private final int[] islandOf;
  private final int[] references;

  Islands(Case grid) {
    int buses = grid.buses().size();
    int[] parent = new int[buses];
    for (int bus = 0; bus < buses; bus++) {
      parent[bus] = bus;
    }
    for (Line line : grid.lines()) {
      if (line.inService()) {
        int from = root(parent, line.from());
        int to = root(parent, line.to());
        parent[Math.max(from, to)] = Math.min(from, to);
      }
    }
    islandOf = new int[buses];
    int[] firstBuses = new int[buses];
    int count = 0;
    for (int bus = 0; bus < buses; bus++) {
      int first = root(parent, bus);
      if (first == bus) {
        firstBuses[count] = bus;
      }
      islandOf[bus] = first == bus ? count++ : islandOf[first];
    }
    references = Arrays.copyOf(firstBuses, count);
    for (int g = grid.units().size() - 1; g >= 0; g--) {
      Unit unit = grid.units().get(g);
      if (unit.slack()) {
        references[islandOf[unit.bus()]] = unit.bus();
      }
    }
  }

  private static int root(int[] parent, int bus) {
    int root = bus;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  public int count() {
    return references.length;
  }

  /** The island of a bus. */
  public int of(int bus) {
    return islandOf[bus];
  }

  /** The bus of an island's first slack generator, or else its first bus. */
  public int reference(int island) {
    return references[island];
  }

  public boolean isReference(int bus) {
    return references[islandOf[bus]] == bus;
  }
}
