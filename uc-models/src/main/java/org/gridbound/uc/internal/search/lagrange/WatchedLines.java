package org.gridbound.uc.internal.search.lagrange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridbound.uc.internal.network.FlowLimits;
import org.gridbound.uc.internal.network.Network;
import org.gridbound.uc.internal.problem.Problem;

/** Turns line limits into coupling rows, once the convex combination breaks them. */
final class WatchedLines {
  /** One overload tends to cause the others near it, so few are added at a time. */
  private static final int PER_SLOT_AND_ROUND = 4;

  /** Smaller overloads, in p.u., are within the master's own inaccuracy. */
  private static final double OVERLOAD = 1e-3;

  /** A limit on one side of a line in one slot, and its coupling row. */
  record Watched(int line, int slot, int row) {}

  final List<Watched> watched = new ArrayList<>();
  private final Set<Long> keys = new HashSet<>();
  private final Decomposition parts;
  private final Problem problem;
  private final boolean anyLimit;

  WatchedLines(Decomposition parts) {
    this.parts = parts;
    problem = parts.problem;
    boolean limited = false;
    for (int line = 0; line < problem.network().lineCount(); line++) {
      limited |= problem.flowLimits(line).exist();
    }
    anyLimit = limited;
  }

  /** Adds the worst overloads of each slot, and says whether there were any. */
  boolean addOverloaded() {
    int before = watched.size();
    for (int k = 0; anyLimit && k < problem.slots(); k++) {
      double[] flows = problem.network().flows(parts.injections(k));
      for (int added = 0; added < PER_SLOT_AND_ROUND; added++) {
        int line = worstLine(k, flows);
        if (line < 0) {
          break;
        }
        add(line, k, flows[line]);
      }
    }
    return watched.size() > before;
  }

  private int worstLine(int slot, double[] flows) {
    int worst = -1;
    double most = OVERLOAD;
    for (int line = 0; line < flows.length; line++) {
      double excess = problem.flowLimits(line).excess(flows[line]);
      if (excess > most && !keys.contains(key(line, slot, flows[line]))) {
        most = excess;
        worst = line;
      }
    }
    return worst;
  }

  private long key(int line, int slot, double flow) {
    long pair = (long) line * problem.slots() + slot;
    return 2 * pair + (flow > problem.flowLimits(line).upper() ? 1 : 0);
  }

  private void add(int line, int slot, double flow) {
    Network network = problem.network();
    FlowLimits limits = problem.flowLimits(line);
    double sign = flow > limits.upper() ? -1 : 1;
    double[] factor = network.ptdfRow(line).clone();
    for (int bus = 0; bus < factor.length; bus++) {
      factor[bus] *= sign;
    }
    double least = sign * ((sign < 0 ? limits.upper() : limits.lower()) - network.shiftFlow(line));
    keys.add(key(line, slot, flow));
    watched.add(new Watched(line, slot, parts.addInjectionRow(slot, factor, least, false)));
  }
}
