package org.gridbound.benchmarks.internal.suite;

import org.gridbound.benchmarks.internal.peer.Answer;
import org.gridbound.benchmarks.internal.peer.ModelArrays;
import org.gridbound.benchmarks.internal.peer.Peer;
import org.gridbound.benchmarks.internal.peer.Request;
import org.gridbound.benchmarks.internal.run.Judge;
import org.gridbound.benchmarks.internal.run.Outcome;
import org.gridbound.lp.LpSolver;
import org.gridbound.lp.model.LinearProgram;
import org.gridbound.lp.model.LpSettings;
import org.gridbound.lp.model.LpSolution;
import org.gridbound.lp.model.SparseMatrix;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Progress;
import org.gridbound.solver.model.Status;

/** Timed and verified solves of a linear minimization in this JVM, without the transfer. */
final class InProcess {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private InProcess() {}

  static Outcome peer(String name, Model model, double gap, double limit) {
    Request request = Request.of(gap, limit);
    Answer answer = Peer.named(name).solve(model, request);
    double objective = answer.values().length == 0 ? NONE : model.objective(answer.values());
    Progress end =
        new Progress(
            request.clock().seconds(),
            answer.nodes(),
            0,
            answer.iterations(),
            answer.bound(),
            objective);
    return Judge.verify(model, answer.values(), Outcome.of(answer.status(), end));
  }

  static Outcome simplex(Model model, double limit) {
    ModelArrays a = ModelArrays.of(model, Double.POSITIVE_INFINITY);
    SparseMatrix matrix =
        SparseMatrix.ofColumns(
            model.rowCount(), model.columnCount(), a.start(), a.row(), a.value());
    LinearProgram program =
        LinearProgram.of(matrix, a.cost(), a.lower(), a.upper(), a.rowLower(), a.rowUpper())
            .withOffset(model.offset());
    long start = System.nanoTime();
    LpSettings settings =
        LpSettings.defaults().withStop(() -> System.nanoTime() - start > 1e9 * limit);
    LpSolution solution = LpSolver.solve(program, settings);
    double seconds = (System.nanoTime() - start) / 1e9;
    Status status =
        switch (solution.status()) {
          case OPTIMAL -> Status.OPTIMAL;
          case INFEASIBLE -> Status.INFEASIBLE;
          case UNBOUNDED -> Status.UNBOUNDED;
          default -> Status.NO_SOLUTION;
        };
    double objective = status == Status.OPTIMAL ? solution.objective() : NONE;
    Outcome outcome =
        Outcome.of(
            status,
            new Progress(seconds, 0, 0, solution.iterations(), solution.bound(), objective));
    return status == Status.OPTIMAL
        ? Judge.verify(model, solution.values(), outcome)
        : outcome.withNote(solution.status().name());
  }
}
