package org.gridbound.uc.formulation;

/**
 * A way to write one unit as columns and rows. It must admit exactly the schedules that the {@link
 * UnitRules} allow, each at its production and start-up cost.
 *
 * <p>Most are made from parts, as a {@link SlottedFormulation}. One that is listed for {@link
 * java.util.ServiceLoader} on the class path can be chosen by its name.
 */
public interface Formulation {
  /** The name in options and results. */
  String name();

  /** Writes one unit. It may be called from several threads, each with its own model. */
  void write(UnitModel model);
}
