package org.gridbound.uc.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.Line;
import org.jspecify.annotations.Nullable;

/**
 * The DC power flow of a case, from one sparse factorization. Buses and lines are numbered as in
 * the case. What an island's injections leave unbalanced is taken up at its reference bus. Safe for
 * use by several threads.
 */
public final class Network {
  /** Above this susceptance, b · Δθ loses digits that matter, and solves are refined. */
  public static final double STIFF = 1e5;

  /** Each refinement gains at least four digits for the smallest reactance that a case may have. */
  private static final int REFINEMENTS = 3;

  /** A PTDF entry below this is noise, or too small to move a flow by the checker's tolerance. */
  private static final double NEGLIGIBLE_FACTOR = 1e-9;

  /** A line that carries this multiple of the power injected shows that reactances cancel. */
  private static final double RESONANCE = 1e9;

  private final Islands islands;
  private final SusceptanceMatrix matrix;
  private final int buses;
  private final int[] from;
  private final int[] to;
  private final double[] susceptance;
  private final double[] shift;
  private final double[] shiftFlows;
  private final int solves;
  private final AtomicReferenceArray<double @Nullable []> ptdfRows;

  /** The network of a case, factored by EJML. */
  public Network(Case grid) {
    this(grid, EjmlLu::new);
  }

  /**
   * The network of a case, factored by the given back end.
   *
   * @throws IllegalArgumentException if negative reactances leave the flows undetermined
   */
  public Network(Case grid, Supplier<SparseLu> backEnd) {
    islands = new Islands(grid);
    matrix = new SusceptanceMatrix(grid, islands, backEnd);
    buses = grid.buses().size();
    int lines = grid.lines().size();
    from = new int[lines];
    to = new int[lines];
    susceptance = new double[lines];
    shift = new double[lines];
    boolean stiff = false;
    for (int l = 0; l < lines; l++) {
      Line line = grid.lines().get(l);
      from[l] = line.from();
      to[l] = line.to();
      susceptance[l] = line.b();
      shift[l] = line.phi();
      stiff |= Math.abs(line.b()) > STIFF;
    }
    solves = stiff ? 1 + REFINEMENTS : 1;
    ptdfRows = new AtomicReferenceArray<>(lines);
    shiftFlows = flows(new double[buses]);
    double[] probe = new double[buses];
    for (int bus = 0; bus < buses; bus++) {
      probe[bus] = 1 / (1 + Math.sqrt(bus));
    }
    for (double flow : flows(probe)) {
      if (!(Math.abs(flow) < RESONANCE)) {
        throw singular(grid);
      }
    }
  }

  static IllegalArgumentException singular(Case grid) {
    List<String> negative = new ArrayList<>();
    for (Line line : grid.lines()) {
      if (line.b() < 0) {
        negative.add(line.idx());
      }
    }
    return new IllegalArgumentException(
        grid.name()
            + ": the reactances x cancel around a loop, so the flows are not determined;"
            + " the lines with a negative x are "
            + negative);
  }

  public Islands islands() {
    return islands;
  }

  public int busCount() {
    return buses;
  }

  public int lineCount() {
    return from.length;
  }

  /** The flow on each line for these net injections by bus, phase shifts included. */
  public double[] flows(double[] injections) {
    return solve(injections, shift, new double[buses]);
  }

  /** The angle of each bus for these net injections. */
  public double[] angles(double[] injections) {
    double[] angles = new double[buses];
    solve(injections, shift, angles);
    return angles;
  }

  /** The flow that the phase shifters alone drive through a line. */
  public double shiftFlow(int line) {
    return shiftFlows[line];
  }

  /**
   * A line's flow per unit injected at each bus and taken out at the reference, so that the flow is
   * row · injections + {@link #shiftFlow}. The row is cached and must not be changed.
   */
  public double[] ptdfRow(int line) {
    double[] row = ptdfRows.get(line);
    if (row == null) {
      row = uncachedPtdfRow(line);
      ptdfRows.set(line, row);
    }
    return row;
  }

  /** As {@link #ptdfRow}, for a pass over all lines that should not keep the whole matrix. */
  public double[] uncachedPtdfRow(int line) {
    // B is symmetric, so the row is the angles that a unit phase shift on this line would cause.
    double[] unitShift = new double[from.length];
    unitShift[line] = 1;
    double[] row = new double[buses];
    solve(new double[buses], unitShift, row);
    for (int bus = 0; bus < buses; bus++) {
      if (Math.abs(row[bus]) < NEGLIGIBLE_FACTOR) {
        row[bus] = 0;
      }
    }
    return row;
  }

  /** From zero angles, removes the imbalance at the buses. Fills the angles; returns the flows. */
  private double[] solve(double[] injections, double[] shifts, double[] angles) {
    double[] flows = new double[from.length];
    for (int l = 0; l < flows.length; l++) {
      flows[l] -= susceptance[l] * shifts[l];
    }
    for (int round = 0; round < solves; round++) {
      double[] step = injections.clone();
      for (int l = 0; l < flows.length; l++) {
        step[from[l]] -= flows[l];
        step[to[l]] += flows[l];
      }
      matrix.solve(step);
      for (int l = 0; l < flows.length; l++) {
        flows[l] += susceptance[l] * (step[from[l]] - step[to[l]]);
      }
      for (int bus = 0; bus < buses; bus++) {
        angles[bus] += step[bus];
      }
    }
    return flows;
  }
}
