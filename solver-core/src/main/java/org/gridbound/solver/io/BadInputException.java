package org.gridbound.solver.io;

import java.util.List;

/** An input that cannot be used. Its message is complete, and meant to be shown as it is. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int PRINTED = 20;
  private static final int LONGEST_LINE = 400;

  private final String source;
  private final Problem[] problems;
  private final int count;

  /** Reports one fault; {@code place} is empty if it concerns the whole input. */
  public BadInputException(String source, String place, String message) {
    this(source, List.of(new Problem(place, message)));
  }

  /** Reports all the faults of {@code source}, which is usually a file's name. */
  public BadInputException(String source, List<Problem> problems) {
    this(source, problems, problems.size());
  }

  BadInputException(String source, List<Problem> problems, int count) {
    super(describe(source, problems, count));
    this.source = source;
    this.problems = problems.toArray(new Problem[0]);
    this.count = count;
  }

  /** The name of the input. */
  public String source() {
    return source;
  }

  /** The faults in the order found. Of thousands, only the first may be kept. */
  public List<Problem> problems() {
    return List.of(problems);
  }

  /** How many faults were found, kept or not. */
  public int count() {
    return count;
  }

  private static String describe(String source, List<Problem> problems, int count) {
    if (count == 1) {
      return source + ": " + printable(problems.get(0));
    }
    StringBuilder text = new StringBuilder(source).append(": ").append(count).append(" errors");
    for (Problem problem : problems.subList(0, Math.min(PRINTED, problems.size()))) {
      text.append("\n  ").append(printable(problem));
    }
    if (count > PRINTED) {
      text.append("\n  and ").append(count - PRINTED).append(" more");
    }
    return text.toString();
  }

  /** Messages quote the input, which must neither flood nor steer the user's terminal. */
  private static String printable(Problem problem) {
    String line = problem.toString();
    if (line.length() > LONGEST_LINE) {
      int half = LONGEST_LINE / 2;
      line = line.substring(0, half) + " ... " + line.substring(line.length() - half);
    }
    char[] chars = line.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }
}
