package org.gridbound.benchmarks.internal.run;

import java.nio.file.Path;
import org.gridbound.uc.options.Routine;
import org.gridbound.uc.options.UcOptions;

/**
 * A case of a suite.
 *
 * @param routine the routine to solve it with; empty for an MPS file, or for the default
 * @param lower the optimum is known to be no lower; negative infinity where nothing is known
 * @param upper the optimum is known to be no higher; infinity where nothing is known
 */
public record Instance(String name, Path file, String routine, double lower, double upper) {
  /** A case with no known optimum, named after its file and routine. */
  public static Instance of(Path file, String routine) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    String prefix =
        folder == null || folder.getFileName() == null ? "" : folder.getFileName() + "/";
    String stem = file.getFileName().toString().replaceFirst("\\.\\w+(\\.gz)?$", "");
    String name = prefix + stem + (routine.isEmpty() ? "" : ":" + routine);
    return new Instance(name, file, routine, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** This case with its optimum known to lie in a range. */
  public Instance within(double newLower, double newUpper) {
    return new Instance(name, file, routine, newLower, newUpper);
  }

  /** This case under another name. */
  public Instance named(String newName) {
    return new Instance(newName, file, routine, lower, upper);
  }

  /** The default options, with this case's routine. */
  public UcOptions options() {
    UcOptions defaults = UcOptions.defaults();
    return routine.isEmpty() ? defaults : defaults.withRoutine(Routine.valueOf(routine));
  }

  /** The name without its folder, for tables. */
  public String label() {
    return name.substring(name.lastIndexOf('/') + 1).replace(':', ' ');
  }
}
