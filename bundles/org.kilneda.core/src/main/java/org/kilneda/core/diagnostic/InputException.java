package org.kilneda.core.diagnostic;

import java.util.List;

/** A file or an option is wrong. */
public final class InputException extends KilnException {
  private static final long serialVersionUID = 1L;

  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics);
  }

  public InputException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  public InputException(String code, Location location, String cause, String remedy) {
    this(Diagnostic.error(code, location, cause, remedy));
  }
}
