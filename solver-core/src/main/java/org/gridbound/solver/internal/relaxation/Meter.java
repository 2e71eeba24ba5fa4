package org.gridbound.solver.internal.relaxation;

import java.util.function.BooleanSupplier;
import org.gridbound.lp.Simplex;
import org.gridbound.lp.model.LpStatus;
import org.gridbound.solver.internal.run.Lane;
import org.gridbound.solver.model.StopSignal;

/** Books a simplex's effort on a lane, also in the middle of a solve, and tells it when to stop. */
public final class Meter implements BooleanSupplier {
  private final Simplex simplex;
  private final Lane lane;
  private final StopSignal stop;
  private long bookedIterations;
  private long bookedWork;

  /** Becomes the simplex's stop callback. */
  public Meter(Simplex simplex, Lane lane, StopSignal stop) {
    this.simplex = simplex;
    this.lane = lane;
    this.stop = stop;
    bookedIterations = simplex.iterations();
    bookedWork = simplex.work();
    simplex.setSettings(
        simplex.settings().withStop(this).withSeed(lane.session().options().seed()));
  }

  /** Solves, and books what that took. */
  public LpStatus solve(long iterationLimit, double cutoff) {
    LpStatus status = simplex.solve(iterationLimit, cutoff);
    book();
    return status;
  }

  @Override
  public boolean getAsBoolean() {
    book();
    return stop.shouldStop();
  }

  private void book() {
    lane.countIterations(simplex.iterations() - bookedIterations);
    lane.countWork(simplex.work() - bookedWork);
    bookedIterations = simplex.iterations();
    bookedWork = simplex.work();
  }
}
