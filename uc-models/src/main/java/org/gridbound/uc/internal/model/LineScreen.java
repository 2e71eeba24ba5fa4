package org.gridbound.uc.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gridbound.uc.internal.network.FlowLimits;
import org.gridbound.uc.internal.network.Network;
import org.gridbound.uc.internal.problem.Problem;

/**
 * Finds the limits that can bind. The greatest flow over all balanced injections within their
 * limits is a continuous knapsack: raise the buses from their least injection, in the order of
 * their PTDF entries, until the island balances.
 */
final class LineScreen {
  private LineScreen() {}

  /** The limits that exist, and if asked only those that can bind, as line · slots + slot. */
  static BitSet limits(Problem problem, Injections[] injections, boolean screen) {
    BitSet kept = new BitSet();
    int slots = injections.length;
    Network network = problem.network();
    for (int line = 0; line < network.lineCount(); line++) {
      FlowLimits limits = problem.flowLimits(line);
      if (limits.exist() && !screen) {
        kept.set(line * slots, (line + 1) * slots);
      } else if (limits.exist()) {
        double[] factors = network.uncachedPtdfRow(line);
        int[] order = risingBuses(problem, line, factors);
        for (int k = 0; k < slots; k++) {
          double least = network.shiftFlow(line) + extreme(injections[k], factors, order, false);
          double most = network.shiftFlow(line) + extreme(injections[k], factors, order, true);
          kept.set(line * slots + k, least < limits.lower() || most > limits.upper());
        }
      }
    }
    return kept;
  }

  /** The buses of a line's island, by rising factor. */
  private static int[] risingBuses(Problem problem, int line, double[] factors) {
    int island = problem.balanceOf(problem.grid().lines().get(line).from());
    List<Integer> buses = new ArrayList<>();
    for (int bus = 0; bus < factors.length; bus++) {
      if (problem.balanceOf(bus) == island) {
        buses.add(bus);
      }
    }
    buses.sort((a, b) -> Double.compare(factors[a], factors[b]));
    int[] order = new int[buses.size()];
    Arrays.setAll(order, buses::get);
    return order;
  }

  private static double extreme(Injections net, double[] factors, int[] order, boolean greatest) {
    double flow = 0;
    double shortfall = 0;
    for (int bus : order) {
      flow += factors[bus] * net.least[bus];
      shortfall -= net.least[bus];
    }
    for (int i = 0; i < order.length && shortfall > 0; i++) {
      int bus = order[greatest ? order.length - 1 - i : i];
      double raised = Math.min(shortfall, net.most[bus] - net.least[bus]);
      flow += factors[bus] * raised;
      shortfall -= raised;
    }
    return flow;
  }
}
