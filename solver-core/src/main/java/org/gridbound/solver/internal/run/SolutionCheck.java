package org.gridbound.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.model.Model;
import org.gridbound.solver.model.Row;
import org.gridbound.solver.model.RowGenerator;
import org.jspecify.annotations.Nullable;

/** Checks a point against the model as the user gave it, generated rows included. */
public final class SolutionCheck {
  private SolutionCheck() {}

  /** Describes the first rule that the point breaks, or returns null if it is a solution. */
  public static @Nullable String firstViolation(Model model, double[] values) {
    int col = violatedColumn(model, values);
    if (col >= 0) {
      return model.columnName(col) + " cannot be " + values[col];
    }
    int row = violatedRow(model, values);
    if (row >= 0) {
      String range = "[" + model.rowLower(row) + ", " + model.rowUpper(row) + "]";
      return model.rowName(row) + " is " + model.activity(row, values) + ", outside " + range;
    }
    return meetsGeneratedRows(model, values) ? null : "a generated row is violated";
  }

  /** Whether the point is a solution. */
  public static boolean isSolution(Model model, double[] values) {
    return violatedColumn(model, values) < 0
        && violatedRow(model, values) < 0
        && meetsGeneratedRows(model, values);
  }

  /** Asks all of the model's generators, none of them from two threads at once. */
  public static List<Row> generate(Model model, double[] values, double tolerance) {
    List<Row> rows = new ArrayList<>();
    for (RowGenerator generator : model.generators()) {
      synchronized (generator) {
        rows.addAll(generator.violatedRows(values, tolerance));
      }
    }
    return rows;
  }

  private static int violatedColumn(Model model, double[] values) {
    for (int col = 0; col < model.columnCount(); col++) {
      double value = values[col];
      if (!isWithin(value, model.lower(col), model.upper(col))
          || (model.isInteger(col) && value != Math.rint(value))) {
        return col;
      }
    }
    return -1;
  }

  private static int violatedRow(Model model, double[] values) {
    for (int row = 0; row < model.rowCount(); row++) {
      if (!isWithin(model.activity(row, values), model.rowLower(row), model.rowUpper(row))) {
        return row;
      }
    }
    return -1;
  }

  private static boolean meetsGeneratedRows(Model model, double[] values) {
    for (Row row : generate(model, values, Tolerances.FEASIBILITY)) {
      if (row.violation(values) > Tolerances.FEASIBILITY) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWithin(double value, double lower, double upper) {
    return Double.isFinite(value)
        && lower - value <= Tolerances.FEASIBILITY
        && value - upper <= Tolerances.FEASIBILITY;
  }
}
