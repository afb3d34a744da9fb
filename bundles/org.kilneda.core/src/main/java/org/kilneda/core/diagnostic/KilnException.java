package org.kilneda.core.diagnostic;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The base of the exceptions for a failure that the user can fix, as opposed to a defect in Kiln.
 */
public abstract sealed class KilnException extends RuntimeException
    permits InputException, InfeasibleException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  KilnException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns at least one error. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
