package org.gridbound.uc.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.model.RowGenerator;
import org.gridbound.uc.internal.network.FlowLimits;
import org.gridbound.uc.internal.problem.Problem;

/**
 * The limits of lines as rows PTDF · injections, made on demand. One solve with the network's
 * factors finds the violated limits of a slot, and only those lines ever get a PTDF row.
 */
final class PtdfLimits implements RowGenerator {
  /** Overloads come in clusters that a few rows cure, and each row is dense. */
  private static final int ROWS_PER_SLOT = 8;

  private final Problem problem;
  private final Injections[] injections;

  PtdfLimits(Problem problem, Injections[] injections) {
    this.problem = problem;
    this.injections = injections;
  }

  /** The limits of a line in a slot, tagged line · slots + slot. */
  Row row(int line, int slot, double[] factors) {
    Injections net = injections[slot];
    int[] columns = new int[net.size];
    double[] coefficients = new double[net.size];
    int size = 0;
    for (int i = 0; i < net.size; i++) {
      if (factors[net.buses[i]] != 0) {
        columns[size] = net.columns[i];
        coefficients[size++] = factors[net.buses[i]] * net.coefficients[i];
      }
    }
    double fixed = fixedFlow(line, slot, factors);
    FlowLimits limits = problem.flowLimits(line);
    return Row.of(columns, coefficients, size, limits.lower() - fixed, limits.upper() - fixed)
        .withTag((long) line * injections.length + slot);
  }

  /** The flow that demand, fixed outputs and phase shifts cause. */
  double fixedFlow(int line, int slot, double[] factors) {
    double flow = problem.network().shiftFlow(line);
    for (int bus = 0; bus < factors.length; bus++) {
      flow += factors[bus] * injections[slot].constant[bus];
    }
    return flow;
  }

  @Override
  public int[] columns() {
    int count = 0;
    for (Injections net : injections) {
      count += net.size;
    }
    int[] columns = new int[count];
    for (Injections net : injections) {
      count -= net.size;
      System.arraycopy(net.columns, 0, columns, count, net.size);
    }
    return columns;
  }

  @Override
  public List<Row> violatedRows(double[] values, double tolerance) {
    List<Row> rows = new ArrayList<>();
    for (int slot = 0; slot < injections.length; slot++) {
      double[] excess = problem.network().flows(injections[slot].at(values));
      for (int line = 0; line < excess.length; line++) {
        excess[line] = problem.flowLimits(line).excess(excess[line]);
      }
      int most = rows.size() + ROWS_PER_SLOT;
      int line = worst(excess, tolerance);
      for (; line >= 0 && rows.size() < most; line = worst(excess, tolerance)) {
        excess[line] = 0;
        Row row = row(line, slot, problem.network().ptdfRow(line));
        if (row.violation(values) > tolerance) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  private static int worst(double[] excess, double tolerance) {
    int worst = -1;
    double most = Math.max(0, tolerance);
    for (int line = 0; line < excess.length; line++) {
      if (excess[line] > most) {
        most = excess[line];
        worst = line;
      }
    }
    return worst;
  }
}
