package org.gridbound.solver.mps;

import java.util.Arrays;

/**
 * A cursor over the lines of an MPS text, comments and blank lines left out. In free form, blanks
 * separate the fields of a line. In fixed form, positions do, so that a name may contain spaces.
 */
final class Cards {
  private static final int[] FIELD_START = {1, 4, 14, 24, 39, 49};
  private static final int[] FIELD_END = {3, 12, 22, 36, 47, 61};

  /** Fixed form leaves everything from here on to sequence numbers. */
  private static final int CARD_WIDTH = 72;

  private final String text;
  private final boolean fixedForm;
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private int count;
  private int line;
  private int lineStart;
  private int lineEnd = -1;

  Cards(String text, boolean fixedForm) {
    this.text = text;
    this.fixedForm = fixedForm;
  }

  /** Moves to the next line that says something; false at the end of the text. */
  boolean next() {
    while (lineEnd + 1 < text.length()) {
      lineStart = lineEnd + 1;
      int newline = text.indexOf('\n', lineStart);
      lineEnd = newline < 0 ? text.length() : newline;
      line++;
      if (text.charAt(lineStart) == '*') {
        continue;
      }
      if (!fixedForm || !isIndented() || !splitAtPositions()) {
        splitAtBlanks();
      }
      if (count > 0) {
        return true;
      }
    }
    return false;
  }

  int line() {
    return line;
  }

  boolean isIndented() {
    return isBlank(lineStart);
  }

  /** The number of fields that are not empty. */
  int count() {
    return count;
  }

  String field(int index) {
    return text.substring(starts[index], ends[index]);
  }

  boolean fieldIs(int index, String expected) {
    return ends[index] - starts[index] == expected.length()
        && text.startsWith(expected, starts[index]);
  }

  boolean fieldStartsWith(int index, char first) {
    return text.charAt(starts[index]) == first;
  }

  /** The field as a number, or NaN if it is none. */
  double number(int index) {
    return Numbers.parse(text, starts[index], ends[index]);
  }

  /** Treats this field and those after it as a comment. */
  void dropFrom(int index) {
    count = index;
  }

  private void splitAtBlanks() {
    count = 0;
    for (int at = lineStart; at < lineEnd; at++) {
      if (!isBlank(at)) {
        int start = at;
        while (at < lineEnd && !isBlank(at)) {
          at++;
        }
        addField(start, at);
      }
    }
  }

  /** Fails if the line has text between the fixed fields. */
  private boolean splitAtPositions() {
    count = 0;
    int gap = lineStart;
    for (int field = 0; field < FIELD_START.length; field++) {
      int start = Math.min(lineEnd, lineStart + FIELD_START[field]);
      if (skipBlanks(gap, start) < start) {
        return false;
      }
      int end = Math.min(lineEnd, lineStart + FIELD_END[field]);
      gap = end;
      start = skipBlanks(start, end);
      while (end > start && isBlank(end - 1)) {
        end--;
      }
      if (start < end) {
        addField(start, end);
      }
    }
    int end = Math.min(lineEnd, lineStart + CARD_WIDTH);
    return skipBlanks(gap, end) == end;
  }

  private int skipBlanks(int from, int to) {
    int at = from;
    while (at < to && isBlank(at)) {
      at++;
    }
    return at;
  }

  private void addField(int start, int end) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  private boolean isBlank(int at) {
    char c = text.charAt(at);
    return c <= ' ' || c == '\u00a0';
  }
}
