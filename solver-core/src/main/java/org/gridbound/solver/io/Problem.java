package org.gridbound.solver.io;

import java.io.Serializable;

/**
 * One fault in an input.
 *
 * @param place where it is, such as {@code line 12}; empty if it concerns the whole input
 * @param message what was found and what was expected
 */
public record Problem(String place, String message) implements Serializable {
  @Override
  public String toString() {
    return place.isEmpty() ? message : place + ": " + message;
  }
}
