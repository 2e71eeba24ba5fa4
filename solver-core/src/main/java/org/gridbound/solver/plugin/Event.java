package org.gridbound.solver.plugin;

import java.util.Map;
import org.gridbound.solver.model.Progress;

/**
 * Something that happened in a solve. Objectives are in the model's own sense.
 *
 * @param kind what happened
 * @param progress the state of the solve
 * @param details strings and numbers, under the keys that each {@link Kind} lists, in that order
 */
public record Event(Kind kind, Progress progress, Map<String, Object> details) {
  /** What can happen. Later releases may add kinds and keys. */
  public enum Kind {
    /** Presolve finished: {@code rows}, {@code columns}, {@code integers}, {@code nonzeros}. */
    PRESOLVED,
    /** The root's LP was solved, at first or after cuts: {@code round}, {@code rows}. */
    ROOT_LP,
    /** A better solution was found: {@code source}. */
    INCUMBENT,
    /** A plug-in raised the bound in the start phase: {@code source}. */
    BOUND,
    /** The search starts again on a smaller model: {@code fixed}. */
    RESTART,
    /**
     * A node was solved: {@code id}, {@code parent}, {@code depth}, {@code bound}, {@code outcome},
     * and {@code column} and {@code value} if it was split.
     */
    NODE,
    /** About a second has passed without another event. */
    TICK,
    /** Something that the user should know: {@code message}. */
    WARNING,
    /** The solve ended: {@code status}. */
    FINISHED
  }
}
