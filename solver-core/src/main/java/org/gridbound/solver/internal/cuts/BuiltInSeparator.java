package org.gridbound.solver.internal.cuts;

import org.gridbound.solver.plugin.Separator;
import org.gridbound.solver.plugin.Space;

/** A named separator that works on the presolved model. */
abstract class BuiltInSeparator implements Separator {
  private final String name;

  BuiltInSeparator(String name) {
    this.name = name;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Space space() {
    return Space.PRESOLVED;
  }
}
