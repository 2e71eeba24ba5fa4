package org.gridbound.uc.options;

import java.util.Locale;

/** Which equations a routine has. */
public enum ModelKind {
  /** The unit commitment that AMS describes in words. */
  CORRECTED,
  /** The equations of AMS 1.3.0 exactly, in which no unit ever starts or stops. */
  LITERAL;

  /** The name in options and results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
