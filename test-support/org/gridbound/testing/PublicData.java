package org.gridbound.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds the public cases and their right answers, and skips the test where they are absent. */
public final class PublicData {
  private PublicData() {}

  /** The root of the checkout. */
  public static Path checkout() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("test-support"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** A file or folder of the data, such as {@code ams/ieee14_uced.xlsx}. */
  public static Path file(String name) {
    String folder = System.getenv().getOrDefault("GRIDBOUND_DATA", "../shared/data");
    Path path = checkout().resolve(folder).resolve(name).normalize();
    assumeTrue(Files.exists(path), () -> path + " is absent; set GRIDBOUND_DATA");
    return path;
  }

  /** A file of right answers, such as {@code optima.tsv}; their folder is beside the data. */
  public static Path reference(String name) {
    return file("../reference/" + name);
  }

  /** The rows of a tab-separated reference file, without its header. */
  public static List<String[]> table(String name) {
    try {
      return Files.readAllLines(reference(name)).stream().skip(1).map(l -> l.split("\t")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
