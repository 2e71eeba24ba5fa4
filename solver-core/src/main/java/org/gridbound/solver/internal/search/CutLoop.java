package org.gridbound.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.internal.cuts.CutPool;
import org.gridbound.solver.internal.registry.Feature;
import org.gridbound.solver.internal.run.PluginHandle;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.plugin.Family;
import org.gridbound.solver.plugin.Plugin;
import org.gridbound.solver.plugin.Separator;

/** Calls the separators, and moves the best of their cuts from the pool into the LP. */
final class CutLoop {
  /** The work that a separator is charged for each nonzero, as it does not count its own. */
  private static final int WORK_PER_ENTRY = 10;

  private static final int CUTS_IN_TREE = 20;

  /** A separator runs at least once in two to the power of this many rounds. */
  private static final int LONGEST_REST = 3;

  private final Worker worker;
  private final CutPool pool;
  private final List<SeparatorView> separators = new ArrayList<>();
  private final double treeEffort;

  /** By separator, its calls since a cut of its own last entered the LP. */
  private final int[] fruitlessCalls;

  private int fillings;
  private long treeBegan = -1;
  private long spentInTree;

  CutLoop(Worker worker) {
    this.worker = worker;
    pool = new CutPool(worker.model);
    for (PluginHandle<Separator> handle : worker.pluginSet.of(Family.CUTS, Separator.class)) {
      separators.add(new SeparatorView(worker, handle));
    }
    fruitlessCalls = new int[separators.size()];
    PluginHandle<Plugin> loop = worker.pluginSet.feature(Feature.CUT_LOOP);
    treeEffort = loop == null ? 0 : loop.parameter("tree-effort");
  }

  /** Adds a round of cuts, and returns whether there were any. The LP is then out of date. */
  boolean addRound(int round, boolean separate, int ageLimit) {
    if (separate) {
      fillPool(round);
    }
    boolean atRoot = worker.node.depth() == 0;
    int limit = atRoot ? 200 + worker.model.rowCount() / 10 : CUTS_IN_TREE;
    worker.thread.countWork(20L * pool.size());
    List<Row> cuts = pool.select(worker.lp.vertex(), limit);
    if (!cuts.isEmpty() && atRoot) {
      worker.lp.ageRows(ageLimit);
    }
    for (Row cut : cuts) {
      PluginHandle<?> maker = separators.get((int) cut.tag()).handle;
      worker.guard.checkRow(cut, maker.name());
      maker.countSuccesses(1);
      fruitlessCalls[(int) cut.tag()] = 0;
      worker.lp.addCut(cut);
    }
    return !cuts.isEmpty();
  }

  /** Adds cuts below the root while their share of the work allows. */
  boolean addInTree(boolean beginsPlunge) {
    long now = worker.thread.work();
    treeBegan = treeBegan < 0 ? now : treeBegan;
    if (!beginsPlunge || treeEffort == 0) {
      return false;
    }
    boolean added = addRound(0, spentInTree < treeEffort * (now - treeBegan), 0);
    spentInTree += worker.thread.work() - now;
    return added;
  }

  /** A separator whose cuts are not taken runs half as often after each call. */
  private boolean isResting(int separator) {
    return fillings % (1 << Math.min(fruitlessCalls[separator], LONGEST_REST)) != 0;
  }

  private void fillPool(int round) {
    double[] lower = new double[worker.model.columnCount()];
    double[] upper = new double[lower.length];
    for (int col = 0; col < lower.length; col++) {
      lower[col] = worker.domain.globalLower(col);
      upper[col] = worker.domain.globalUpper(col);
    }
    for (int k = 0; k < separators.size() && !worker.stop.shouldStop(); k++) {
      if (isResting(k)) {
        continue;
      }
      fruitlessCalls[k]++;
      worker.thread.countWork((long) WORK_PER_ENTRY * worker.model.entryCount());
      SeparatorView separator = separators.get(k);
      for (Row cut : separator.call(round)) {
        worker.guard.checkRow(cut, separator.handle.name());
        pool.offer(cut.withTag(k), lower, upper);
      }
    }
    fillings++;
  }
}
