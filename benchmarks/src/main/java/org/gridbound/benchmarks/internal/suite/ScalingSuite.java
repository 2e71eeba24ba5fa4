package org.gridbound.benchmarks.internal.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gridbound.benchmarks.internal.run.FreshSolve;
import org.gridbound.benchmarks.internal.run.Instance;
import org.gridbound.benchmarks.internal.run.Judge;
import org.gridbound.benchmarks.internal.run.Run;
import org.gridbound.benchmarks.internal.run.Scratch;
import org.gridbound.benchmarks.internal.run.Session;
import org.gridbound.benchmarks.internal.stats.Figure;
import org.gridbound.benchmarks.internal.stats.Table;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.io.CaseFiles;

/**
 * How time and memory grow with the units and with the slots. Each case is set beside the first.
 */
final class ScalingSuite implements Suite {
  private static final List<SyntheticFleet> FLEETS =
      List.of(
          new SyntheticFleet(200, 24), new SyntheticFleet(2000, 24), new SyntheticFleet(200, 168));

  private static final List<ToDoubleFunction<Run>> MEASURES =
      List.of(
          run -> run.outcome().firstSeconds(),
          run -> run.outcome().memory().atFirstSolution(),
          run -> run.solved() ? run.seconds() : Double.NaN,
          run -> run.outcome().memory().peak());

  @Override
  public void run(Session session) throws IOException {
    double gap = session.options().gap(0.01);
    double limit = session.options().timeLimit(120);
    Judge judge = new Judge(gap, UcSuite.TOLERANCE);
    Map<String, List<String>> settings =
        session.options().withVariants(Map.of(UcSuite.OURS, List.of()));
    session.solvers(List.copyOf(settings.keySet()));
    try (Scratch scratch = Scratch.create()) {
      List<Instance> fleets = new ArrayList<>();
      for (SyntheticFleet fleet : FLEETS) {
        String name = fleet.units() + "x" + fleet.slots();
        fleet.write(scratch.file(name + ".json"));
        fleets.add(Instance.of(scratch.file(name + ".json"), "").named(name));
      }
      List<Instance> cases = session.cases(data -> fleets);
      for (Instance instance : cases) {
        settings.forEach(
            (name, options) ->
                session.measure(
                    instance,
                    name,
                    limit,
                    judge,
                    () -> new FreshSolve(gap, limit, options).schedule(instance)));
      }
      for (String name : session.runs().present(List.copyOf(settings.keySet()), cases)) {
        session.show(
            name + ", to the first schedule and to a gap of " + Figure.percent(gap, 1).text(),
            table(session, name, cases));
      }
      session.showFaults(cases, judge);
    }
  }

  private static Table table(Session session, String solver, List<Instance> cases) {
    Table table = new Table("case", "units", "slots", "first s", "first MB", "gap s", "gap MB");
    List<Run> runs = session.runs().of(solver, cases);
    for (Instance instance : cases) {
      for (Run run : session.runs().of(solver, List.of(instance))) {
        Case data = CaseFiles.read(instance.file());
        List<Object> row =
            new ArrayList<>(List.of(instance.label(), data.units().size(), data.slotCount()));
        for (ToDoubleFunction<Run> measure : MEASURES) {
          double value = measure.applyAsDouble(run);
          String growth =
              " (× " + Figure.fixed(value / measure.applyAsDouble(runs.get(0)), 1).text() + ")";
          row.add(Figure.significant(value, 3).remarked(run.equals(runs.get(0)) ? "" : growth));
        }
        table.addRow(row);
      }
    }
    return table;
  }
}
