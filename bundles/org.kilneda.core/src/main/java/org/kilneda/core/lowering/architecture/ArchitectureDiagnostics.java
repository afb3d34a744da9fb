package org.kilneda.core.lowering.architecture;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.model.architecture.Spec;

/** Makes diagnostics that point at the line of a part of the architecture. */
final class ArchitectureDiagnostics {
  private static final String PREFIX = "architecture.";

  /**
   * The warnings of one kind that are listed. A generated file may repeat a slip hundreds of times.
   */
  private static final int MAX_LISTED = 10;

  private final SourceFile source;
  private final DiagnosticSink sink;
  private final Map<String, Integer> warnings = new HashMap<>();

  ArchitectureDiagnostics(SourceFile source, DiagnosticSink sink) {
    this.source = source;
    this.sink = sink;
  }

  Location at(Spec spec) {
    return source.at(spec.getLine());
  }

  InputException error(Spec spec, String code, String cause, String remedy) {
    return new InputException(PREFIX + code, at(spec), cause, remedy);
  }

  void warn(Spec spec, String code, String cause, String remedy) {
    int count = warnings.merge(code, 1, Integer::sum);
    if (count <= MAX_LISTED) {
      sink.report(
          Diagnostic.warning(
              PREFIX + code,
              at(spec),
              cause,
              count < MAX_LISTED
                  ? remedy
                  : remedy + " Further warnings of this kind are not listed."));
    }
  }

  /** Returns the error for a name that none of the {@code known} things of its kind has. */
  InputException unknown(Spec spec, String kind, String name, Collection<String> known) {
    String remedy =
        known.isEmpty()
            ? "Define it."
            : Spelling.hint(String.valueOf(name), known)
                + "Use one of: "
                + String.join(", ", known)
                + ".";
    return error(spec, "unknown-name", "there is no " + kind + " \"" + name + "\"", remedy);
  }

  void requirePresent(Spec spec, boolean present, String owner, String part) {
    if (!present) {
      throw error(spec, "missing", owner + " has no " + part, "Add one.");
    }
  }

  /** Returns the value of an attribute that must lie from {@code low} to {@code high}. */
  int inRange(Spec spec, String attribute, int value, int low, int high) {
    if (value < low || value > high) {
      throw error(
          spec,
          "out-of-range",
          attribute + " is " + value + ", which is out of range",
          "Give a value from " + low + " to " + high + ".");
    }
    return value;
  }

  /** Returns a physical quantity, which must not be negative. */
  float quantity(Spec spec, String attribute, double value) {
    if (value < 0 || !Float.isFinite((float) value)) {
      throw error(
          spec,
          "out-of-range",
          attribute + (value < 0 ? " is negative" : " is too large"),
          "Give zero or a positive value, in seconds, ohms or farads where it has a unit.");
    }
    return (float) value;
  }

  /** Converts a time, which may be negative as setup and hold times sometimes are. */
  float nanoseconds(Spec spec, double seconds) {
    if (!(Math.abs(seconds) < 1)) {
      throw error(
          spec,
          "out-of-range",
          "a delay of " + seconds + " seconds is not plausible",
          "Times are in seconds: write 150 ps as 150e-12.");
    }
    return (float) (seconds * 1e9);
  }
}
