package org.gridbound.lp.internal.simplex;

import org.gridbound.lp.internal.program.ScaledProgram;
import org.gridbound.lp.internal.vertex.Side;
import org.gridbound.lp.internal.vertex.StartingPoint;

/** The first basis. */
public final class Crash {
  private Crash() {}

  /** The basis of all logicals, with each column on the side that its cost prefers. */
  public static StartingPoint slackBasis(ScaledProgram program) {
    StartingPoint start = new StartingPoint(program.columns());
    for (int col = 0; col < program.columns(); col++) {
      double cost = program.cost(col);
      boolean up = cost == 0 ? -program.lower(col) > Math.abs(program.upper(col)) : cost < 0;
      start.setNonbasic(col, up ? Side.UPPER : Side.LOWER);
    }
    start.extend(program.columns() + program.rows());
    return start;
  }
}
