package org.gridbound.solver.plugin;

/** Thrown when a cut, a fixing or a reduction wrongly excludes the solution that is guarded. */
public final class GuardViolation extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String culprit;

  /** Blames a plug-in or a step of the search for what it did. */
  public GuardViolation(String culprit, String deed) {
    super(culprit + " excludes the known solution: " + deed);
    this.culprit = culprit;
  }

  /** The name of the plug-in or step at fault. */
  public String culprit() {
    return culprit;
  }
}
