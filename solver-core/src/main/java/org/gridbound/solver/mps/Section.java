package org.gridbound.solver.mps;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of an MPS file. */
enum Section {
  NAME,
  OBJSENSE,
  ROWS,
  COLUMNS,
  RHS,
  RANGES,
  BOUNDS,
  QUADOBJ,
  QMATRIX,
  ENDATA,
  /** One of another dialect. */
  UNSUPPORTED;

  private static final Section[] ALL = values();

  /** Headers that go on with a name, and so would pass for data that are not indented. */
  private static final Set<String> FOREIGN =
      Set.of("QSECTION", "QCMATRIX", "CSECTION", "OBJNAME", "REFROW", "SOS", "SETS");

  /** The section that a word starts, or null if it is no known header. */
  static @Nullable Section named(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    for (Section section : ALL) {
      if (section.name().equals(upper)) {
        return section;
      }
    }
    return FOREIGN.contains(upper) ? UNSUPPORTED : null;
  }
}
