package org.gridbound.benchmarks.internal.suite;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gridbound.benchmarks.internal.run.Instance;
import org.gridbound.benchmarks.internal.run.Outcome.Incumbent;
import org.gridbound.benchmarks.internal.run.Run;
import org.gridbound.benchmarks.internal.run.Runs;
import org.gridbound.benchmarks.internal.run.Session;
import org.gridbound.benchmarks.internal.stats.Figure;
import org.gridbound.benchmarks.internal.stats.PrimalIntegral;
import org.gridbound.benchmarks.internal.stats.Table;

/** The tables, the ratio and the plot of the headline benchmark. */
record UcReport(Session session, List<Instance> cases, List<String> solvers) {
  static final double SHIFT = 1;

  void write(double gap) throws IOException {
    Runs runs = session.runs();
    String target = "a gap of " + Figure.percent(gap, 2).text();
    session.show("Seconds to " + target, runs.grid(cases, solvers, Runs::time));
    session.show("Each run", details());
    session.show(
        "Totals, and geometric means shifted by 1 s",
        runs.summary(cases, solvers, UcSuite.OURS, SHIFT));
    session.draw("profile", runs.profile(cases, solvers).chart("Unit commitment to " + target));
    if (runs.of(UcSuite.OURS, cases).size() == cases.size()) {
      UcSuite.PEERS.stream()
          .filter(peer -> runs.of(peer, cases).size() == cases.size())
          .min(Comparator.comparingDouble(peer -> runs.mean(peer, cases, SHIFT)))
          .ifPresent(this::headline);
    }
  }

  private Table details() {
    Table table =
        new Table(
            "case",
            "solver",
            "s",
            "gap",
            "first schedule s",
            "primal integral s",
            "peak MB",
            "note");
    for (Instance instance : cases) {
      List<Run> runs = session.runs().on(instance);
      double best =
          runs.stream()
              .filter(run -> run.outcome().fault().isEmpty())
              .mapToDouble(run -> run.end().objective())
              .reduce(instance.upper(), Math::min);
      for (Run run : runs) {
        List<Incumbent> found = run.outcome().incumbents();
        double[] seconds = found.stream().mapToDouble(Incumbent::seconds).toArray();
        double[] objectives = found.stream().mapToDouble(Incumbent::objective).toArray();
        table.row(
            instance.label(),
            run.solver(),
            run.seconds(),
            Figure.percent(run.end().gap(), 3),
            run.outcome().firstSeconds(),
            PrimalIntegral.of(seconds, objectives, best, run.seconds()),
            Figure.fixed(run.outcome().memory().peak(), 0),
            run.outcome().note());
      }
    }
    return table;
  }

  private void headline(String peer) {
    Runs runs = session.runs();
    List<String> lost = cases.stream().filter(this::isLost).map(Instance::label).toList();
    session.say(
        String.format(
            Locale.ROOT,
            "The mean of the faster peer, %s, is %.2f times Gridbound's on one thread. Cases on which a peer is faster: %s.",
            peer,
            runs.mean(peer, cases, SHIFT) / runs.mean(UcSuite.OURS, cases, SHIFT),
            lost.isEmpty() ? "none" : String.join(", ", lost)));
  }

  private boolean isLost(Instance instance) {
    double ours = session.runs().find(instance.name(), UcSuite.OURS).orElseThrow().seconds();
    return session.runs().on(instance).stream()
        .anyMatch(run -> Run.isPeer(run.solver()) && run.solved() && run.seconds() < ours);
  }
}
