package org.gridbound.papers.internal.ams;

import java.util.List;

/**
 * What AMS 1.3.0's equations give on one of its own cases at a one-hour interval. DG changes no
 * objective, and NaN stands where AMS stops with an error because the case has no store.
 */
record AmsObjectives(String file, boolean hasDg, double uc, double uc2, double withStorage) {
  static final List<AmsObjectives> ALL =
      List.of(
          new AmsObjectives("pjm5bus_demo.xlsx", true, 430.8604672, 369.6, 777.76264),
          new AmsObjectives("ieee14_uced.xlsx", false, 894.055553, 894.055553, Double.NaN),
          new AmsObjectives("ieee39_uced.xlsx", false, 454812.2307, 454812.2307, Double.NaN),
          new AmsObjectives("ieee39_uced_pvd1.xlsx", true, 669543.634, 669543.634, Double.NaN),
          new AmsObjectives("ieee39_uced_esd1.xlsx", true, 669137.4062, 669137.4062, 715137.9906));

  /** The objective of a routine, or NaN where AMS gives none. */
  double of(String routine) {
    if (routine.endsWith("ES")) {
      return withStorage;
    }
    if (routine.endsWith("DG") && !hasDg) {
      return Double.NaN;
    }
    return routine.startsWith("UC2") ? uc2 : uc;
  }
}
