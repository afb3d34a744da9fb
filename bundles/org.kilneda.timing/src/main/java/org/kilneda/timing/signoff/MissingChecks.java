package org.kilneda.timing.signoff;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.Unconstrained;
import org.kilneda.timing.Unconstrained.Cause;
import org.kilneda.timing.Unconstrained.Extent;
import org.kilneda.timing.Unconstrained.Gap;

/** Warns of the checks that a run could not make, and says when they keep it from passing. */
public final class MissingChecks {
  private static final int MAX_NAMES = 3;
  private static final String REMEDY =
      "The timing report lists them with their causes. Constrain them, or say with set_false_path"
          + " that they need no check.";

  private final Circuit circuit;

  /** Whether any path has a setup or a hold requirement. */
  private final boolean checksAnything;

  private final Unconstrained left;
  private final Optional<Location> file;

  /** The endpoints that lack a setup check, for all their paths or for some. */
  private final List<Gap> endpoints;

  /** Takes the file of constraints, if there is one, and the slacks of setup and hold. */
  public MissingChecks(
      Optional<Location> file,
      Circuit circuit,
      Collection<CheckResult> slacks,
      Unconstrained left) {
    this.circuit = circuit;
    this.left = left;

    checksAnything = slacks.stream().anyMatch(found -> !found.endpoints().isEmpty());
    this.file = file;
    endpoints =
        Stream.of(Extent.ENDPOINT, Extent.SOME_PATHS)
            .flatMap(of -> left.gaps(of).stream())
            .toList();
  }

  /** A run that is asked only for speed has no checks to miss. */
  public void warn(DiagnosticSink diagnostics) {
    if (endpoints.isEmpty() || file.isEmpty() && !checksAnything) {
      return;
    }
    String cause = "setup is not checked, or not for all paths, at " + list(endpoints, "endpoint");
    List<Gap> inputs = left.gaps(Extent.INPUT);
    if (!inputs.isEmpty()) {
      cause += "; there is no input delay on " + list(inputs, "port");
    }
    diagnostics.report(
        Diagnostic.warning("timing.unconstrained", file.orElse(Location.NONE), cause, REMEDY));
  }

  /**
   * Returns the error that keeps a run from passing a gate on timing.
   *
   * @param unmetLines the lines that name a clock or a file in vain, or are not modelled
   * @param isStrict whether any endpoint without its setup check is one
   */
  public Optional<Diagnostic> failure(List<Location> unmetLines, boolean isStrict) {
    if (!unmetLines.isEmpty()) {
      return error(
          unmetLines.get(0),
          "this line names a clock or a file that is not found, or cannot be modelled",
          "Correct it as its warning says, or remove it.");
    }

    Location where = file.orElse(Location.NONE);
    if ((file.isPresent() || isStrict) && !checksAnything) {
      return error(
          where,
          "no path has a timing requirement",
          "Give the clocks a period and the ports their delays, and leave some paths uncut.");
    }
    List<Gap> unclocked =
        endpoints.stream()
            .filter(gap -> gap.cause() == Cause.NO_CLOCK || gap.cause() == Cause.FROM_NO_CLOCK)
            .toList();
    if (file.isPresent() && !unclocked.isEmpty()) {
      return error(
          where,
          "registers without a clock leave paths unchecked at " + list(unclocked, "endpoint"),
          "Add a create_clock for them, or say with set_false_path that they need no check.");
    }
    return isStrict && !endpoints.isEmpty()
        ? error(
            where,
            "timing.unconstrained is fail, and paths are unchecked at "
                + list(endpoints, "endpoint"),
            REMEDY)
        : Optional.empty();
  }

  private static Optional<Diagnostic> error(Location where, String cause, String remedy) {
    return Optional.of(Diagnostic.error("timing.unchecked", where, cause, remedy));
  }

  private String list(List<Gap> gaps, String noun) {
    List<String> names =
        gaps.stream().limit(MAX_NAMES).map(gap -> circuit.pinName(gap.pin())).toList();
    return gaps.size()
        + " "
        + noun
        + (gaps.size() > 1 ? "s (" : " (")
        + String.join(", ", names)
        + (gaps.size() > MAX_NAMES ? ", ...)" : ")");
  }
}
