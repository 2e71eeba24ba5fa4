package org.gridbound.uc.io;

import java.util.Locale;
import java.util.Set;
import org.gridbound.uc.internal.read.Words;

/** The kinds of text file, told from the content and then from the extension. */
enum Format {
  JSON,
  MATPOWER,
  TEJADA,
  MPS,
  UNKNOWN;

  private static final Set<String> MPS_SECTIONS =
      Set.of("rows", "objsense", "objsensemax", "objsensemin");
  private static final Set<String> TEJADA_KEYWORDS =
      Set.of("problemnum", "horizonlen", "numthermal", "thermalsection");

  /** A format shows within this many lines that are neither blank nor comments. */
  private static final int TELLING_LINES = 20;

  private static final int TELLING_CHARACTERS = 200;

  static Format of(String text, String fileName) {
    int seen = 0;
    for (int start = 0; start < text.length() && seen < TELLING_LINES; ) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String line = text.substring(start, Math.min(end, start + TELLING_CHARACTERS)).strip();
      start = end + 1;
      if (line.isEmpty() || "%*#/".indexOf(line.charAt(0)) >= 0) {
        continue;
      }
      if (seen++ == 0 && (line.startsWith("{") || line.startsWith("["))) {
        return JSON;
      }
      String word = Words.split(line + " .").get(0).toLowerCase(Locale.ROOT);
      if (word.equals("function") || word.startsWith("mpc.")) {
        return MATPOWER;
      }
      if (TEJADA_KEYWORDS.contains(word)) {
        return TEJADA;
      }
      if (MPS_SECTIONS.contains(word)) {
        return MPS;
      }
    }
    return byExtension(fileName.toLowerCase(Locale.ROOT));
  }

  private static Format byExtension(String name) {
    String plain = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
    return switch (plain.substring(plain.lastIndexOf('.') + 1)) {
      case "json" -> JSON;
      case "m" -> MATPOWER;
      case "mps", "qps" -> MPS;
      default -> UNKNOWN;
    };
  }
}
