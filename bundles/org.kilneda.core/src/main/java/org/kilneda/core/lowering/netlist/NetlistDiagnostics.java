package org.kilneda.core.lowering.netlist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * Gathers a netlist's errors, so that one run shows several, and passes its warnings on. A mistake
 * in a synthesis script can recur on every cell, so only the first few of each kind are told.
 */
final class NetlistDiagnostics {
  private static final int MOST_OF_A_KIND = 10;

  private final SourceFile source;
  private final DiagnosticSink sink;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  NetlistDiagnostics(SourceFile source, DiagnosticSink sink) {
    this.source = source;
    this.sink = sink;
  }

  void error(String code, int line, String object, String cause, String remedy) {
    limit(
        new Diagnostic(Severity.ERROR, code, source.at(line), object, cause, remedy), errors::add);
  }

  void warning(String code, int line, String object, String cause, String remedy) {
    limit(new Diagnostic(Severity.WARNING, code, source.at(line), object, cause, remedy), sink);
  }

  /** Returns, for the caller to throw, the errors so far and one after which no more can follow. */
  InputException fatal(String code, int line, String object, String cause, String remedy) {
    error(code, line, object, cause, remedy);
    return new InputException(errors);
  }

  void throwIfErrors() {
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  private void limit(Diagnostic problem, DiagnosticSink destination) {
    int count = counts.getOrDefault(problem.code(), 0) + 1;
    counts.put(problem.code(), count);
    if (count <= MOST_OF_A_KIND) {
      destination.report(problem);
    } else if (count == MOST_OF_A_KIND + 1) {
      destination.report(
          new Diagnostic(
              problem.severity(),
              problem.code(),
              problem.location(),
              problem.object(),
              problem.cause(),
              "Further problems of this kind are not listed."));
    }
  }
}
