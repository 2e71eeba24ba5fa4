package org.gridbound.solver.internal.presolve;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.plugin.PresolveContext;
import org.gridbound.solver.plugin.Reduction;

/** Runs the presolver without a search around it. */
record BareContext(
    Model model, Predicate<String> enabled, IntPredicate hidden, double[] knownSolution)
    implements PresolveContext {
  static Reduction presolve(Model model, Rule... rules) {
    Predicate<String> enabled =
        name -> Arrays.stream(rules).anyMatch(rule -> rule.label.equals(name));
    return new BareContext(model, enabled, col -> false, null).presolve();
  }

  Reduction presolve() {
    return new MipPresolver().presolve(this);
  }

  @Override
  public boolean hasHiddenRows(int col) {
    return hidden.test(col);
  }

  @Override
  public boolean isSubProblem() {
    return false;
  }

  @Override
  public double parameter(String name) {
    return enabled.test(name) ? 1 : 0;
  }

  @Override
  public double cutoff() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public SplittableRandom random() {
    return new SplittableRandom(0);
  }

  @Override
  public boolean shouldStop() {
    return false;
  }
}
