package org.gridbound.benchmarks.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A process's resident memory in megabytes, as Linux reports it; NaN elsewhere. */
public final class ResidentMemory {
  private ResidentMemory() {}

  /** The most that the process has held. */
  public static double peak(long pid) {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/" + pid + "/status"))) {
        if (line.startsWith("VmHWM:")) {
          return Long.parseLong(line.substring("VmHWM:".length(), line.indexOf("kB")).strip())
              / 1024.0;
        }
      }
      return Double.NaN;
    } catch (IOException endedOrNotLinux) {
      return Double.NaN;
    }
  }

  /** Lowers this process's peak to what it holds now, and returns that. */
  public static double resetPeak() {
    try {
      Files.writeString(Path.of("/proc/self/clear_refs"), "5");
      return peak(ProcessHandle.current().pid());
    } catch (IOException notLinux) {
      return Double.NaN;
    }
  }
}
