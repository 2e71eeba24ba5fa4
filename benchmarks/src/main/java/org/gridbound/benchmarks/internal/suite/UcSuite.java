package org.gridbound.benchmarks.internal.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.gridbound.benchmarks.internal.run.FreshSolve;
import org.gridbound.benchmarks.internal.run.Instance;
import org.gridbound.benchmarks.internal.run.Judge;
import org.gridbound.benchmarks.internal.run.Outcome;
import org.gridbound.benchmarks.internal.run.PublicCases;
import org.gridbound.benchmarks.internal.run.Session;
import org.gridbound.benchmarks.internal.stats.Figure;
import org.gridbound.solver.model.Status;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.io.CaseFiles;
import org.gridbound.uc.options.Routine;

/** The headline: unit commitment to a proven gap, beside HiGHS and SCIP. */
final class UcSuite implements Suite {
  static final double GAP = 1e-3;
  static final double TOLERANCE = 1e-6;
  static final String OURS = "gridbound";
  static final List<String> PEERS = List.of("highs", "scip");

  private double gap;
  private double limit;

  @Override
  public void run(Session session) throws IOException {
    gap = session.options().gap(GAP);
    limit = session.options().timeLimit(120);
    Judge judge = new Judge(gap, TOLERANCE);
    List<Instance> cases = session.cases(PublicCases::speedSuite);
    Map<String, List<String>> settings =
        session.options().withVariants(Map.of("two-threads", List.of("--threads", "2")));
    List<String> all = new ArrayList<>(List.of(OURS));
    all.addAll(settings.keySet());
    all.addAll(PEERS);
    session.solvers(all);
    for (Instance instance : cases) {
      for (String name : all.subList(0, 1 + settings.size())) {
        FreshSolve solve = new FreshSolve(gap, limit, settings.getOrDefault(name, List.of()));
        session.measure(instance, name, limit, judge, () -> solve.schedule(instance));
      }
    }
    runPeers(session, cases, judge);
    new UcReport(session, cases, all).write(gap);
    session.showFaults(cases, judge);
  }

  private void runPeers(Session session, List<Instance> cases, Judge judge) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(session.options().jobs());
    try {
      List<Future<?>> jobs = new ArrayList<>();
      for (Instance instance : cases) {
        for (String peer : PEERS) {
          jobs.add(
              pool.submit(
                  () ->
                      session.measure(
                          instance, peer, limit, judge, () -> betterForm(peer, instance))));
        }
      }
      for (Future<?> job : jobs) {
        job.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while the peers ran", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** The second form can be the better one only within the time that the first took. */
  private Outcome betterForm(String peer, Instance instance) {
    Case data = CaseFiles.read(instance.file());
    Routine given = instance.options().routineFor(data);
    if (data.lines().isEmpty()) {
      return PeerProcess.solve(peer, instance.file(), given.name(), gap, limit);
    }
    Routine ptdf = given.usesPtdf() ? given : given.twin();
    Outcome first = PeerProcess.solve(peer, instance.file(), ptdf.name(), gap, limit);
    double rest = first.status() == Status.OPTIMAL ? Math.min(limit, first.end().seconds()) : limit;
    Outcome second = PeerProcess.solve(peer, instance.file(), ptdf.twin().name(), gap, rest);
    String note = "PTDF: " + describe(first) + "; angles: " + describe(second);
    return (isBetter(second, first) ? second : first).withNote(note);
  }

  private static boolean isBetter(Outcome one, Outcome other) {
    boolean solved = one.status() == Status.OPTIMAL;
    if (solved != (other.status() == Status.OPTIMAL)) {
      return solved;
    }
    return solved
        ? one.end().seconds() < other.end().seconds()
        : one.end().gap() < other.end().gap();
  }

  private static String describe(Outcome outcome) {
    String state =
        Figure.percent(outcome.end().gap(), 2).text()
            + " at "
            + Figure.significant(outcome.end().seconds(), 3).text()
            + " s";
    String remark = outcome.note() + outcome.fault();
    return remark.isEmpty() ? state : state + " (" + remark + ")";
  }
}
