package org.kilneda.core.diagnostic;

/** Receives problems that do not stop the work by themselves. */
@FunctionalInterface
public interface DiagnosticSink {
  DiagnosticSink IGNORE = diagnostic -> {};

  void report(Diagnostic diagnostic);
}
