package org.gridbound.uc.data;

import java.io.Serializable;
import java.util.List;

/** Thrown when a case is built from data that break its rules. It lists every fault. */
public final class InvalidCaseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int FAULTS_SHOWN = 20;

  /**
   * One broken rule.
   *
   * @param kind the class of the part at fault, or {@code Case} itself
   * @param position the position of the part among those of its kind
   * @param idx the key of the part
   * @param field the name of the value at fault, as its accessor has it
   * @param cause what was expected
   */
  public record Fault(Class<?> kind, int position, String idx, String field, String cause)
      implements Serializable {
    @Override
    public String toString() {
      return kind.getSimpleName() + " " + idx + ", " + field + ": " + cause;
    }
  }

  private final Fault[] faults;

  InvalidCaseException(List<Fault> faults) {
    super(describe(faults));
    this.faults = faults.toArray(new Fault[0]);
  }

  /** Every fault, in the order of the parts. */
  public List<Fault> faults() {
    return List.of(faults);
  }

  private static String describe(List<Fault> faults) {
    StringBuilder text = new StringBuilder("the case is not valid:");
    for (Fault fault : faults.subList(0, Math.min(faults.size(), FAULTS_SHOWN))) {
      text.append("\n  ").append(fault);
    }
    if (faults.size() > FAULTS_SHOWN) {
      text.append("\n  and ").append(faults.size() - FAULTS_SHOWN).append(" more");
    }
    return text.toString();
  }
}
