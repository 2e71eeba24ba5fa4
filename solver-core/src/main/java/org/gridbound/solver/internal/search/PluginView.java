package org.gridbound.solver.internal.search;

import java.util.SplittableRandom;
import org.gridbound.solver.internal.problem.Cutoff;
import org.gridbound.solver.internal.run.Lane;
import org.gridbound.solver.internal.run.Slot;
import org.gridbound.solver.model.StopSignal;
import org.gridbound.solver.plugin.Context;

/** What the contexts of all plug-ins have in common. */
abstract class PluginView implements Context {
  final Slot<?> slot;
  final Lane lane;
  private final StopSignal stop;
  private final Cutoff cutoff;

  PluginView(Slot<?> slot, Lane lane, StopSignal stop, Cutoff cutoff) {
    this.slot = slot;
    this.lane = lane;
    this.stop = stop;
    this.cutoff = cutoff;
  }

  @Override
  public double parameter(String name) {
    return slot.parameter(name);
  }

  @Override
  public double cutoff() {
    return cutoff.rely();
  }

  @Override
  public SplittableRandom random() {
    return lane.random();
  }

  @Override
  public boolean shouldStop() {
    return stop.shouldStop();
  }

  /** Refuses an array that does not have one entry for each column. */
  final void requireAllColumns(double[] array) {
    if (array.length != model().columnCount()) {
      throw new IllegalArgumentException(
          slot.name()
              + " gave "
              + array.length
              + " values for "
              + model().columnCount()
              + " columns");
    }
  }
}
