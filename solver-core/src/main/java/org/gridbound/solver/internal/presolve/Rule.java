package org.gridbound.solver.internal.presolve;

/** The rules of presolve, under the names of the parameters that switch them. */
enum Rule {
  REDUNDANT_ROWS("redundant-rows"),
  BOUND_TIGHTENING("bound-tightening"),
  COEFFICIENT_TIGHTENING("coefficient-tightening"),
  SUBSTITUTION("substitution"),
  DUAL_FIXING("dual-fixing"),
  PARALLEL_ROWS("parallel-rows"),
  PARALLEL_COLUMNS("parallel-columns"),
  PROBING("probing");

  final String label;

  Rule(String label) {
    this.label = label;
  }
}
