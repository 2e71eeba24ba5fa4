package org.gridbound.uc.internal.model;

import org.gridbound.uc.formulation.Formulation;
import org.gridbound.uc.formulation.lean.Lean;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.options.BigM;
import org.gridbound.uc.options.LineRows;
import org.gridbound.uc.options.UcOptions;

/**
 * The choices that change a model but not its optimum.
 *
 * @param style how much is spelled out
 * @param formulation how units are written
 * @param bigM how products are written
 * @param ptdf whether the network is in the PTDF form
 * @param lineRows when the limits of lines enter
 */
record Form(Style style, Formulation formulation, BigM bigM, boolean ptdf, LineRows lineRows) {
  /** How much of the model's vocabulary is spelled out. */
  enum Style {
    /** For solving: whatever is an affine function of other columns is substituted out. */
    COMPACT,
    /** For export: pg, prs, plf and the like are columns, and each limit is a named row. */
    NAMED,
    /** For conflicts: as NAMED, with one rule in each row and none of them in a bound. */
    PLAIN
  }

  /** The form that a problem's options ask for. */
  static Form of(Problem problem, Style style) {
    UcOptions options = problem.options();
    boolean ptdf = problem.routine().usesPtdf();
    LineRows lineRows = style == Style.COMPACT ? options.lineRows() : LineRows.FULL;
    return new Form(style, options.formulation(), options.bigM(), ptdf, lineRows);
  }

  /** The smallest form, with the network as given. */
  static Form smallest(Style style, boolean ptdf) {
    LineRows lineRows = style == Style.COMPACT ? LineRows.LAZY : LineRows.FULL;
    return new Form(style, Lean.FORMULATION, BigM.ELIMINATED, ptdf, lineRows);
  }

  boolean isCompact() {
    return style == Style.COMPACT;
  }

  boolean isPlain() {
    return style == Style.PLAIN;
  }
}
