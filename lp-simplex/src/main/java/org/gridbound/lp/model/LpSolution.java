package org.gridbound.lp.model;

/**
 * The outcome of a solve. Immutable; arrays are copied in and out.
 *
 * <p>Reduced costs are {@code cost − Aᵀ duals}. At an optimum a dual or a reduced cost is positive
 * only at a lower bound and negative only at an upper bound. With any other status the point is
 * where the simplex stood, and need not be feasible.
 */
public final class LpSolution {
  private final LpStatus status;
  private final Basis basis;
  private final double objective;
  private final double[] values;
  private final double[] activities;
  private final double[] duals;
  private final double[] reducedCosts;
  private double bound;
  private double[] ray = new double[0];
  private long iterations;
  private long work;

  private LpSolution(
      LinearProgram program, LpStatus status, double[] values, double[] duals, Basis basis) {
    this.status = status;
    this.basis = basis;
    this.values = values.clone();
    this.duals = duals.clone();
    objective = program.objective(values);
    activities = program.matrix().times(values);
    reducedCosts = program.matrix().transposeTimes(duals);
    for (int col = 0; col < reducedCosts.length; col++) {
      reducedCosts[col] = program.cost(col) - reducedCosts[col];
    }
    bound =
        switch (status) {
          case OPTIMAL -> objective;
          case INFEASIBLE -> Double.POSITIVE_INFINITY;
          default -> Double.NEGATIVE_INFINITY;
        };
  }

  private LpSolution(LpSolution other) {
    status = other.status;
    basis = other.basis;
    objective = other.objective;
    values = other.values;
    activities = other.activities;
    duals = other.duals;
    reducedCosts = other.reducedCosts;
    bound = other.bound;
    ray = other.ray;
    iterations = other.iterations;
    work = other.work;
  }

  /** A solution whose objective, activities and reduced costs are computed from the program. */
  public static LpSolution of(
      LinearProgram program, LpStatus status, double[] values, double[] duals, Basis basis) {
    if (values.length != program.columns() || duals.length != program.rows()) {
      throw new IllegalArgumentException("a solution has one value a column and one dual a row");
    }
    return new LpSolution(program, status, values, duals, basis);
  }

  /** Sets {@link #bound()}. */
  public LpSolution withBound(double value) {
    LpSolution copy = new LpSolution(this);
    copy.bound = value;
    return copy;
  }

  /** Sets {@link #ray()}. */
  public LpSolution withRay(double[] value) {
    LpSolution copy = new LpSolution(this);
    copy.ray = value.clone();
    return copy;
  }

  /** Sets {@link #iterations()} and {@link #work()}. */
  public LpSolution withEffort(long iterationCount, long workCount) {
    LpSolution copy = new LpSolution(this);
    copy.iterations = iterationCount;
    copy.work = workCount;
    return copy;
  }

  /** How the solve ended. */
  public LpStatus status() {
    return status;
  }

  /** The objective at {@link #values()}, offset included. */
  public double objective() {
    return objective;
  }

  /** A lower bound on the optimum, valid with every status. */
  public double bound() {
    return bound;
  }

  /** The value of each column. */
  public double[] values() {
    return values.clone();
  }

  /** The activity of each row. */
  public double[] activities() {
    return activities.clone();
  }

  /** The dual of each row: how fast the optimum rises with its active bound. */
  public double[] duals() {
    return duals.clone();
  }

  /** The reduced cost of each column. */
  public double[] reducedCosts() {
    return reducedCosts.clone();
  }

  /** The last basis. */
  public Basis basis() {
    return basis;
  }

  /**
   * If infeasible, a Farkas ray y over the rows: the least y · r within the row bounds exceeds the
   * greatest yᵀA x within the column bounds. If unbounded, a direction over the columns. Otherwise
   * empty.
   */
  public double[] ray() {
    return ray.clone();
  }

  /** The number of simplex iterations. */
  public long iterations() {
    return iterations;
  }

  /** The counted work: roughly the number of nonzeros touched. */
  public long work() {
    return work;
  }
}
