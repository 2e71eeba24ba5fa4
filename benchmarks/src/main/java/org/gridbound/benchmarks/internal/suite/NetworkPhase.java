package org.gridbound.benchmarks.internal.suite;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridbound.benchmarks.internal.network.NetworkBenchmark;
import org.gridbound.benchmarks.internal.network.NetworkSetting;
import org.gridbound.benchmarks.internal.run.Instance;
import org.gridbound.benchmarks.internal.run.SolverOutcome;
import org.gridbound.benchmarks.internal.run.SolverOutcome.Memory;
import org.gridbound.solver.model.Progress;
import org.gridbound.solver.model.Status;
import org.gridbound.uc.io.CaseFiles;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** The benchmarks of {@link NetworkBenchmark}, and how JMH runs each. */
enum NetworkPhase {
  /** In a warm JVM. */
  BUILD("Building"),
  /** In a warm JVM. */
  ROOT("Root LP"),
  /** Once in each new JVM, as a user runs it, so that its peak memory is its own. */
  SOLVE("Whole solve");

  private static final TimeValue WARM_UP = TimeValue.seconds(2);
  private static final TimeValue MEASUREMENT = TimeValue.seconds(1);
  private static final double CONFIDENCE = 0.95;

  private final String title;

  NetworkPhase(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** One case for each phase. Only the whole solve ends within the known bounds. */
  static List<Instance> casesOf(Instance given) {
    String grid = given.name().substring(given.name().indexOf('/') + 1);
    double none = Double.POSITIVE_INFINITY;
    return Stream.of(values())
        .map(
            phase ->
                given
                    .named(phase.label() + "/" + grid)
                    .within(
                        phase == SOLVE ? given.lower() : -none,
                        phase == BUILD ? none : given.upper()))
        .toList();
  }

  static NetworkPhase of(Instance instance) {
    return valueOf(
        instance.name().substring(0, instance.name().indexOf('/')).toUpperCase(Locale.ROOT));
  }

  /**
   * The mean over several JVMs. Each is one sample, since repetitions within a JVM share its
   * compiled code and so are not independent. One that does not finish ends the measurement.
   */
  SolverOutcome measure(
      Instance instance, NetworkSetting form, double gap, double limit, int forks) {
    ListStatistics seconds = new ListStatistics();
    while (true) {
      SolverOutcome outcome = outcome(run(options(instance, form, gap, limit)));
      if (outcome.status() != Status.OPTIMAL) {
        return outcome;
      }
      seconds.addValue(outcome.end().seconds());
      if (seconds.getN() == forks) {
        return outcome.withMeanSeconds(seconds.getMean(), seconds.getMeanErrorAt(CONFIDENCE));
      }
    }
  }

  private SolverOutcome outcome(RunResult result) {
    ToDoubleFunction<String> count =
        name -> Objects.requireNonNull(result.getSecondaryResults().get(name)).getScore();
    double objective = count.applyAsDouble("objective");
    double bound = count.applyAsDouble("bound");
    Progress end =
        new Progress(
            result.getPrimaryResult().getScore(),
            (long) count.applyAsDouble("nodes"),
            0,
            (long) count.applyAsDouble("iterations"),
            Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY,
            Double.isFinite(objective) ? objective : Double.POSITIVE_INFINITY);
    Status unfinished = Double.isFinite(objective) ? Status.FEASIBLE : Status.NO_SOLUTION;
    SolverOutcome outcome =
        SolverOutcome.of(count.applyAsDouble("optimal") > 0 ? Status.OPTIMAL : unfinished, end);
    if (this == SOLVE) {
      return outcome.withHistory(
          List.of(), new Memory(count.applyAsDouble("megabytes"), Double.NaN));
    }
    return outcome.withNote(
        String.format(
            Locale.ROOT,
            "%,.0f rows, %,.0f nonzeros",
            count.applyAsDouble("rows"),
            count.applyAsDouble("nonzeros")));
  }

  private ChainedOptionsBuilder options(
      Instance instance, NetworkSetting form, double gap, double limit) {
    return new OptionsBuilder()
        .include(Pattern.quote(NetworkBenchmark.class.getName() + "." + label()))
        .param("file", instance.file().toString())
        .param("routine", instance.options().routineFor(CaseFiles.read(instance.file())).name())
        .param("form", form.name())
        .param("security", instance.security().outages().name())
        .param("gap", Double.toString(gap))
        .param("limit", Double.toString(limit))
        .mode(this == SOLVE ? Mode.SingleShotTime : Mode.AverageTime)
        .forks(1)
        .warmupIterations(this == SOLVE ? 0 : 1)
        .warmupTime(WARM_UP)
        .measurementTime(MEASUREMENT)
        .measurementIterations(1)
        .timeout(TimeValue.seconds((long) (2 * limit) + 60))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw Jmh.failure(e);
    }
  }
}
