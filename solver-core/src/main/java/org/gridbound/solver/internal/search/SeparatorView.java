package org.gridbound.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.internal.cuts.Separators;
import org.gridbound.solver.internal.run.PluginHandle;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.plugin.Separator;
import org.gridbound.solver.plugin.SeparatorContext;
import org.gridbound.solver.plugin.Space;
import org.gridbound.solver.plugin.Tableau;

/** Calls one separator. */
final class SeparatorView extends NodeView implements SeparatorContext {
  private final Separator separator;
  private final boolean presolved;
  private List<Row> cuts = new ArrayList<>();
  private int round;

  SeparatorView(Worker worker, PluginHandle<Separator> handle) {
    super(worker, handle);
    separator = handle.plugin();
    presolved = separator.space() == Space.PRESOLVED;
  }

  /** A built-in that the user gives may share its workbench with the others. */
  boolean runsBeside() {
    return !handle.isGiven() && Separators.runsBeside(separator);
  }

  /** Returns the separator's cuts, in the search's columns. */
  List<Row> call(int thisRound) {
    round = thisRound;
    cuts = new ArrayList<>();
    long began = System.nanoTime();
    synchronized (separator) {
      separator.separate(this);
    }
    handle.countCall(began, 0);
    return cuts;
  }

  @Override
  public double[] lpValues() {
    return coordinates.fromSearch(worker.lp.vertex());
  }

  @Override
  public int round() {
    return round;
  }

  @Override
  public void addCut(Row cut) {
    keepForFinalCheck(cut);
    Row translated = coordinates.toSearch(cut);
    if (translated != null) {
      cuts.add(translated);
    }
  }

  @Override
  public Tableau tableau() {
    if (!presolved) {
      throw new IllegalStateException(handle.name() + " needs Space.PRESOLVED to see the tableau");
    }
    return worker.lp;
  }

  @Override
  public List<Row> impliedRows() {
    return presolved ? worker.problem.impliedRows() : List.of();
  }
}
