package org.gridbound.solver.mps;

/** A column as the file gives it. */
final class MpsColumn {
  final String name;
  final int index;
  boolean integer;
  double square;

  /** The line that gave the square, or 0. */
  int squareLine;

  /** The line that made the column semi-continuous, or 0. */
  int semiContinuousLine;

  private double lower;
  private double upper = Double.POSITIVE_INFINITY;
  private boolean hasLower;
  private boolean hasUpper;

  MpsColumn(String name, int index, boolean integer) {
    this.name = name;
    this.index = index;
    this.integer = integer;
  }

  /** Applies a line of BOUNDS; false if the type is unknown. */
  boolean bound(String type, double value, int line) {
    switch (type) {
      case "UP", "UI", "SC" -> setUpper(value);
      case "LO", "LI" -> setLower(value);
      case "MI" -> setLower(Double.NEGATIVE_INFINITY);
      case "PL" -> setUpper(Double.POSITIVE_INFINITY);
      case "FX" -> setBoth(value, value);
      case "FR" -> setBoth(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      case "BV" -> setBoth(0, 1);
      default -> {
        return false;
      }
    }
    integer |= type.equals("UI") || type.equals("LI") || type.equals("BV");
    if (type.equals("SC")) {
      semiContinuousLine = line;
    }
    return true;
  }

  double lower() {
    return !hasLower && upper < 0 ? Double.NEGATIVE_INFINITY : lower;
  }

  double upper() {
    return integer && !hasLower && !hasUpper ? 1 : upper;
  }

  private void setLower(double value) {
    lower = value;
    hasLower = true;
  }

  private void setUpper(double value) {
    upper = value;
    hasUpper = true;
  }

  private void setBoth(double newLower, double newUpper) {
    setLower(newLower);
    setUpper(newUpper);
  }
}
