package org.gridbound.solver.mps;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * Hands out names that are single fields of a free-form file and differ from each other. A
 * character that a reader could mistake becomes {@code %XX}; a repeated name gets {@code ~2}.
 */
final class Names {
  /** Most readers stop at 255 characters; this leaves room for an escape and a suffix. */
  private static final int LONGEST = 230;

  private static final String HEX = "0123456789ABCDEF";

  private final Map<String, Integer> uses = new HashMap<>();

  String claim(String wanted) {
    String base = escape(wanted);
    String name = base;
    while (uses.putIfAbsent(name, 1) != null) {
      name = base + "~" + uses.merge(base, 1, Integer::sum);
    }
    return name;
  }

  static String escape(String name) {
    StringBuilder safe = new StringBuilder(name.length());
    int at = 0;
    while (at < name.length() && safe.length() < LONGEST) {
      int c = name.codePointAt(at);
      boolean special = at == 0 && (c == '*' || c == '$' || c == '\'');
      if (!special && ((c > ' ' && c < 0x7f) || Character.isLetterOrDigit(c))) {
        safe.appendCodePoint(c);
      } else {
        for (byte b : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
          safe.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
        }
      }
      at += Character.charCount(c);
    }
    return name.isEmpty() ? "_" : safe.toString();
  }
}
