package org.gridbound.papers.internal.ams;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridbound.benchmarks.internal.stats.Figure;
import org.gridbound.benchmarks.internal.stats.Table;
import org.gridbound.papers.internal.campaign.Comparison;
import org.gridbound.papers.internal.campaign.Outcome;
import org.gridbound.papers.internal.campaign.Page;
import org.gridbound.papers.internal.campaign.Results;
import org.gridbound.papers.internal.paper.Paper;
import org.gridbound.papers.internal.paper.PublicCases;
import org.gridbound.papers.internal.paper.Recipe;
import org.gridbound.papers.internal.paper.Verdict;

/** The literal model beside AMS 1.3.0 and the corrected model, then big-M and the initial guess. */
public final class Ams implements Paper {
  private static final PublicCases CASES =
      new PublicCases("ams", "the cases of github.com/CURENT/ams, version 1.3.0");
  private static final List<String> ROUTINES =
      List.of("UC", "UCDG", "UCES", "UC2", "UC2DG", "UC2ES");
  private static final List<String> BIG_M = List.of("documented", "tight", "eliminated");
  private static final List<String> GUESS = List.of("on", "off");
  private static final double GAP = 1e-7;

  @Override
  public String name() {
    return "ams";
  }

  @Override
  public String title() {
    return "AMS 1.3.0: its objectives, its big-M constants and its initial guess";
  }

  @Override
  public List<Recipe> campaigns(Path folder, boolean full) {
    double limit = full ? 600 : 20;
    List<String> all = CASES.listed(AmsObjectives.ALL.stream().map(AmsObjectives::file).toList());
    Recipe objectives = new Recipe("objectives", all, Map.of("gap", GAP), limit);
    for (String routine : ROUTINES) {
      for (String model : List.of("literal", "corrected")) {
        objectives.setting(routine + " " + model, Map.of("routine", routine, "model", model));
      }
    }
    List<String> some =
        full ? all : CASES.listed(List.of("pjm5bus_demo.xlsx", "ieee39_uced_esd1.xlsx"));
    Recipe search = new Recipe("search", some, Map.of("gap", GAP, "routine", "UCES"), limit);
    for (String bigM : BIG_M) {
      for (String guess : GUESS) {
        search.setting(setting(bigM, guess), Map.of("big-m", bigM, "initial-guess", guess));
      }
    }
    Recipe relaxations =
        new Recipe("relaxations", some, Map.of("relax", true, "routine", "UCES"), limit);
    return List.of(objectives, search.seeds(full ? 5 : 1), relaxations.eachOf("big-m", BIG_M));
  }

  @Override
  public void report(Function<String, Results> results, Page page) {
    objectives(results.apply("objectives"), page.heading("Objectives"));
    page.heading("Big-M and the initial guess, in UCES");
    bigM(results.apply("search"), results.apply("relaxations"), page);
    Comparison comparison = new Comparison(results.apply("search"));
    page.table("settings", comparison.bySetting());
    page.plot("profile", comparison.profile("Big-M and the initial guess"));
  }

  private static void objectives(Results results, Page page) {
    Table table = new Table("case", "routine", "AMS 1.3.0", "literal", "corrected", "change");
    int published = 0;
    int agreeing = 0;
    for (AmsObjectives theirs : AmsObjectives.ALL) {
      for (String routine : ROUTINES) {
        double literal = results.first(theirs.file(), routine + " literal").objective();
        double corrected = results.first(theirs.file(), routine + " corrected").objective();
        published += Double.isNaN(theirs.of(routine)) ? 0 : 1;
        agreeing += Verdict.agree(literal, theirs.of(routine)) ? 1 : 0;
        table.row(
            theirs.file(),
            routine,
            Figure.fixed(theirs.of(routine), 4),
            Figure.fixed(literal, 4),
            Figure.fixed(corrected, 4),
            Figure.percent(corrected / literal - 1, 1));
      }
    }
    page.table("objectives", table);
    page.text("A dash: AMS stops with an error, since the case has no such device.");
    page.text(Verdict.of("the literal model gives AMS's objective to 1e-6", agreeing, published));
  }

  private static void bigM(Results search, Results relaxations, Page page) {
    Table table = new Table("case", "big-M", "relaxation", "guess", "cost", "nodes", "s");
    int rising = 0;
    int oneOptimum = 0;
    for (String file : search.cases()) {
      double previous = Double.NEGATIVE_INFINITY;
      double optimum = search.first(file, search.settings().get(0)).objective();
      boolean rises = true;
      boolean agrees = true;
      for (String bigM : BIG_M) {
        double relaxation = relaxations.first(file, bigM).objective();
        rises &= Verdict.atMost(previous, relaxation);
        previous = relaxation;
        for (String guess : GUESS) {
          Outcome ours = search.first(file, setting(bigM, guess));
          agrees &= ours.solved() && Verdict.agree(ours.objective(), optimum);
          table.row(
              file,
              bigM,
              Figure.fixed(relaxation, 4),
              guess,
              Figure.fixed(ours.objective(), 4),
              Figure.fixed(ours.nodes(), 0),
              ours.seconds());
        }
      }
      rising += rises ? 1 : 0;
      oneOptimum += agrees ? 1 : 0;
    }
    int cases = search.cases().size();
    page.table("big-m", table);
    page.text(Verdict.of("all six settings prove one optimum", oneOptimum, cases));
    page.text(Verdict.of("the relaxation never falls as M tightens", rising, cases));
  }

  private static String setting(String bigM, String guess) {
    return bigM + ", guess " + guess;
  }
}
