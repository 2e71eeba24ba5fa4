package org.gridbound.solver.mps;

/** A row as the file gives it. */
final class MpsRow {
  final String name;
  final char type;
  final int index;
  double rhs = Double.NaN;
  double range = Double.NaN;

  MpsRow(String name, char type, int index) {
    this.name = name;
    this.type = type;
    this.index = index;
  }

  double rightHandSide() {
    return Double.isNaN(rhs) ? 0 : rhs;
  }

  double lower() {
    if (type == 'L' || (type == 'E' && range < 0)) {
      return Double.isFinite(range) ? rightHandSide() - Math.abs(range) : Double.NEGATIVE_INFINITY;
    }
    return rightHandSide();
  }

  double upper() {
    if (type == 'G' || (type == 'E' && range > 0)) {
      return Double.isFinite(range) ? rightHandSide() + Math.abs(range) : Double.POSITIVE_INFINITY;
    }
    return rightHandSide();
  }
}
