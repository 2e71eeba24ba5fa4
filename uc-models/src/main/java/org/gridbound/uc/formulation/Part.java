package org.gridbound.uc.formulation;

/** What fills one {@link Slot} of a formulation. */
@FunctionalInterface
public interface Part {
  /** Writes this part for every slot of one unit's horizon. */
  void write(UnitModel model);
}
