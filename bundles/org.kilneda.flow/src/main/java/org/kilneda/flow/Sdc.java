package org.kilneda.flow;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.formats.sdc.SdcText;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.signoff.ConstrainedGraph;

/** Validates and writes timing constraints for an editor, without running the design. */
public final class Sdc {
  private Sdc() {}

  /**
   * Returns what a run would say of some constraints: all errors, and the warnings. Those that take
   * the whole file to judge come only if there is no error.
   *
   * @param name the file that the diagnostics are to point at
   * @param text its content, which need not have been saved
   * @param options those of the run
   */
  public static List<Diagnostic> validate(
      String name, String text, Circuit circuit, Options options) {
    List<Diagnostic> found = new ArrayList<>();
    // What is wrong with the circuit itself, such as a loop, is no fault of the constraints.
    DiagnosticSink sink =
        problem -> {
          if (problem.location().file().equals(name)) {
            found.add(problem);
          }
        };
    try {
      TimingConstraints given =
          SdcReader.parse(name, text, circuit, options.get(FlowOptions.CLOCK_RULES), sink);
      ConstrainedGraph.of(
          circuit, given, new Location(name, 0), options.find(FlowOptions.PERIOD), sink);
    } catch (InputException e) {
      found.addAll(e.diagnostics());
    }
    return found;
  }

  /** Validates for a run with the default options. */
  public static List<Diagnostic> validate(String name, String text, Circuit circuit) {
    return validate(name, text, circuit, Options.DEFAULTS);
  }

  /** Returns the line of SDC that drops all paths with the same start and end as this one. */
  public static String falsePath(Circuit circuit, TimingPath path) {
    return SdcText.falsePath(circuit, path.startPin(), path.endPin());
  }

  /** Returns the query for one clock, as an end of a {@link PathQuery}. */
  public static String clock(String name) {
    return SdcText.clock(name);
  }
}
