package org.gridbound.solver.internal.search;

import java.util.List;
import org.gridbound.solver.internal.registry.Registry;
import org.gridbound.solver.internal.run.Lane;
import org.gridbound.solver.internal.run.Session;
import org.gridbound.solver.model.Status;
import org.jspecify.annotations.Nullable;

/** Solves a model with integer columns: the start phase, then the search if a gap is left. */
public final class MipSolve {
  private final Lane lane;
  private final Session session;
  private final Registry registry;
  private final Scope scope;

  /** Prepares to solve the model of the lane's session. */
  public MipSolve(Lane lane, Registry registry) {
    this.lane = lane;
    this.registry = registry;
    session = lane.session();
    scope = Scope.main(lane, registry);
  }

  /** Runs the solve. The known solution, if there is one, switches the guard on. */
  public Status run(List<double[]> starts, double @Nullable [] knownSolution) {
    StartPhase start = new StartPhase(scope, knownSolution);
    start.run(starts);
    if (scope.shouldStop() || session.options().nodeLimit() == 0) {
      return session.status();
    }
    Search.Ending ending = start.search(scope).run();
    if (ending == Search.Ending.UNRESOLVED && !scope.shouldStop()) {
      // What fails the check is most often an error that postsolve has magnified.
      ending = start.search(Scope.main(lane, registry).withoutPresolve()).run();
    }
    if (ending == Search.Ending.UNRESOLVED && !lane.isGapClosed()) {
      session.warn("some nodes could not be solved to the required accuracy; the bound keeps them");
    }
    return ending == Search.Ending.UNBOUNDED ? Status.UNBOUNDED : session.status();
  }

  /** The bound when branching began, or the final bound if it never did. */
  public double rootBound() {
    return Double.isNaN(scope.rootBound) ? session.bound() : scope.rootBound;
  }
}
