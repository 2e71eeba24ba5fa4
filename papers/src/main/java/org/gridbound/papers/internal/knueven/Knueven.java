package org.gridbound.papers.internal.knueven;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gridbound.benchmarks.internal.stats.Figure;
import org.gridbound.benchmarks.internal.stats.Table;
import org.gridbound.papers.internal.campaign.Comparison;
import org.gridbound.papers.internal.campaign.Outcome;
import org.gridbound.papers.internal.campaign.Page;
import org.gridbound.papers.internal.campaign.Results;
import org.gridbound.papers.internal.knueven.Published.Timing;
import org.gridbound.papers.internal.paper.GeneralSolver;
import org.gridbound.papers.internal.paper.Paper;
import org.gridbound.papers.internal.paper.PublicCases;
import org.gridbound.papers.internal.paper.Recipe;
import org.gridbound.papers.internal.paper.Verdict;
import org.gridbound.uc.internal.plot.Axis;
import org.gridbound.uc.internal.plot.Chart;

/** Relaxations and optima of the Ostrowski fleets beside Egret's, then pglib-uc. */
public final class Knueven implements Paper {
  private static final PublicCases OSTROWSKI =
      new PublicCases(
          "ostrowski",
          "the unit commitment test cases of github.com/grid-parity-exchange/Egret,"
              + " converted to pglib-uc's format");
  private static final PublicCases PGLIB =
      new PublicCases("pglib-uc", "github.com/power-grid-lib/pglib-uc, as FOLDER_FILE.json");

  /** Add a formulation's name here to have it in every table. */
  private static final List<String> FORMULATIONS =
      List.of(
          "knueven-tight",
          "tight-compact",
          "state-transition",
          "two-binary",
          "ostrowski",
          "carrion-arroyo");

  private static final String TIGHT = "knueven-tight";

  /** A relaxation this close to Egret's counts as the same formulation's. */
  private static final double CLOSE = 2e-4;

  @Override
  public String name() {
    return "knueven";
  }

  @Override
  public String title() {
    return "Knueven, Ostrowski and Watson (2020): how tight the formulations are";
  }

  @Override
  public List<Recipe> campaigns(Path folder, boolean full) {
    List<String> fleets = OSTROWSKI.listed(Published.FLEETS);
    List<String> pglib =
        Published.TIMINGS.stream()
            .map(Timing::file)
            .filter(file -> full || file.startsWith("rts"))
            .toList();
    return List.of(
        new Recipe("relaxations", fleets, Map.of("relax", true), 60)
            .eachOf("formulation", FORMULATIONS),
        new Recipe(
                "optima",
                fleets,
                Map.of("gap", full ? 1e-4 : 1e-3, "disable", GeneralSolver.ucPlugins()),
                full ? 600 : 30)
            .eachOf("formulation", full ? FORMULATIONS : List.of(TIGHT)),
        new Recipe(
                "pglib", PGLIB.listed(pglib), Map.of("gap", full ? 1e-4 : 1e-2), full ? 1800 : 20)
            .eachOf("formulation", List.of(TIGHT))
            .memoryMb(4096));
  }

  @Override
  public void report(Function<String, Results> results, Page page) {
    relaxations(results.apply("relaxations"), page.heading("Relaxations"));
    optima(results.apply("optima"), page.heading("Optima"));
    pglib(results.apply("pglib"), page.heading("pglib-uc"));
  }

  private static void relaxations(Results results, Page page) {
    Table table = new Table("formulation", "in Egret", "fleet", "Egret", "ours", "difference");
    int fleets = Published.FLEETS.size();
    double[] numbers = IntStream.rangeClosed(1, fleets).asDoubleStream().toArray();
    Axis byFleet = Axis.linear("fleet").withTicks(numbers, List.of("1", "2", "3", "4", "5"));
    Chart chart = new Chart("Integrality gap; dots are Egret's", byFleet, Axis.linear("%"));
    int close = 0;
    for (String formulation : FORMULATIONS) {
      double[] ourGaps = new double[fleets];
      double[] theirGaps = new double[fleets];
      for (int fleet = 0; fleet < fleets; fleet++) {
        double ours = relaxation(results, formulation, fleet);
        double theirs = Published.relaxation(formulation, fleet);
        ourGaps[fleet] = 100 * (1 - ours / Published.OPTIMA.get(fleet));
        theirGaps[fleet] = 100 * (1 - theirs / Published.OPTIMA.get(fleet));
        close += Math.abs(ours / theirs - 1) <= CLOSE ? 1 : 0;
        table.row(
            formulation,
            Published.egretName(formulation),
            fleet + 1,
            Figure.fixed(theirs, 2),
            Figure.fixed(ours, 2),
            Figure.percent(ours / theirs - 1, 4));
      }
      String color = Chart.color(FORMULATIONS.indexOf(formulation));
      chart.line(formulation, numbers, ourGaps).colored(color);
      chart.points("", numbers, theirGaps).colored(color);
    }
    long ordered = IntStream.range(0, fleets).filter(fleet -> inOrder(results, fleet)).count();
    page.table("relaxations", table).plot("relaxations", chart);
    page.text(Verdict.of("carrion-arroyo < tight-compact < knueven-tight", ordered, fleets));
    int published = fleets * Published.RELAXATIONS.size();
    page.text(Verdict.of("each relaxation is within 0.02% of Egret's", close, published));
  }

  private static boolean inOrder(Results results, int fleet) {
    double middle = relaxation(results, "tight-compact", fleet);
    return relaxation(results, "carrion-arroyo", fleet) < middle
        && middle < relaxation(results, TIGHT, fleet);
  }

  private static double relaxation(Results results, String formulation, int fleet) {
    return results.first(Published.FLEETS.get(fleet), formulation).objective();
  }

  private static void optima(Results results, Page page) {
    Table table = new Table("formulation", "fleet", "bound", "Egret", "cost", "gap", "nodes", "s");
    int bracketed = 0;
    for (String formulation : results.settings()) {
      for (int fleet = 0; fleet < Published.FLEETS.size(); fleet++) {
        Outcome ours = results.first(Published.FLEETS.get(fleet), formulation);
        bracketed += Verdict.brackets(ours, Published.OPTIMA.get(fleet)) ? 1 : 0;
        table.row(
            formulation,
            fleet + 1,
            Figure.fixed(ours.bound(), 2),
            Figure.fixed(Published.OPTIMA.get(fleet), 2),
            Figure.fixed(ours.objective(), 2),
            Figure.percent(ours.gap(), 3),
            Figure.fixed(ours.nodes(), 0),
            ours.seconds());
      }
    }
    page.table("optima", table);
    int jobs = results.all().size();
    page.text(Verdict.of("Egret's optimum lies between our bound and cost", bracketed, jobs));
    if (results.settings().size() > 1) {
      Comparison comparison = new Comparison(results);
      page.table("formulations", comparison.bySetting());
      page.plot("profile", comparison.profile("Formulations on the five fleets"));
    }
  }

  private static void pglib(Results results, Page page) {
    Table table = new Table("case", "Gurobi s", "our s", "cost", "gap", "nodes");
    List<Timing> timings =
        Published.TIMINGS.stream().filter(t -> results.cases().contains(t.file())).toList();
    int pairs = 0;
    int alike = 0;
    for (int i = 0; i < timings.size(); i++) {
      Outcome ours = results.first(timings.get(i).file(), TIGHT);
      table.row(
          timings.get(i).file(),
          Figure.fixed(timings.get(i).seconds(), 1),
          ours.seconds(),
          Figure.fixed(ours.objective(), 2),
          Figure.percent(ours.gap(), 3),
          Figure.fixed(ours.nodes(), 0));
      for (Timing faster : timings.subList(0, i)) {
        pairs++;
        alike +=
            results.first(faster.file(), TIGHT).countedSeconds() < ours.countedSeconds() ? 1 : 0;
      }
    }
    page.table("pglib", table);
    page.text("The machines, solvers and gaps differ, so only the order of the times compares.");
    page.text(Verdict.of("of two cases, the one faster for Gurobi is faster here", alike, pairs));
  }
}
