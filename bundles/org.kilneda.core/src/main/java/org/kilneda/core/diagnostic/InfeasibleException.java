package org.kilneda.core.diagnostic;

import java.util.List;

/** The inputs are sound, but the design does not fit or does not route. */
public final class InfeasibleException extends KilnException {
  private static final long serialVersionUID = 1L;

  public InfeasibleException(Diagnostic diagnostic) {
    super(List.of(diagnostic));
  }

  public InfeasibleException(String code, String cause, String remedy) {
    this(Diagnostic.error(code, Location.NONE, cause, remedy));
  }
}
