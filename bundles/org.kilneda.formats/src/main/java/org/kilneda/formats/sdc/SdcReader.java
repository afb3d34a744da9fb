package org.kilneda.formats.sdc;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.tcl.TclInterpreter;
import org.kilneda.formats.internal.tcl.TclValue;

/** Reads timing constraints in SDC, and resolves their names in a circuit. */
public final class SdcReader {
  private SdcReader() {}

  /**
   * Reads a file. If it creates no clock, it adds to {@link TimingConstraints#defaults}.
   *
   * @param diagnostics receives a warning for each name that matches nothing
   * @throws InputException with an error for each command that is malformed or unknown
   */
  public static TimingConstraints read(
      Path file, Circuit circuit, ClockRules rules, DiagnosticSink diagnostics) {
    return read(file, circuit, rules, diagnostics, line -> {});
  }

  /**
   * Reads a file, and tells of each line that has no effect although the timing depends on it: one
   * with a clock, the net of a clock or a sourced file that is not found, or with a command that
   * Kiln cannot model.
   */
  public static TimingConstraints read(
      Path file,
      Circuit circuit,
      ClockRules rules,
      DiagnosticSink diagnostics,
      Consumer<Location> unheeded) {
    SdcScript script = new SdcScript(circuit, rules, diagnostics);
    TimingConstraints constraints = script.read(InputFile.open(file));
    script.unheeded().forEach(unheeded);
    return constraints;
  }

  /**
   * Returns the files that a file sources, directly or not, whether or not they exist. This needs
   * no circuit: every SDC command is taken to find nothing.
   */
  public static List<Path> sourcedBy(Path file) {
    TclInterpreter tcl = new TclInterpreter(DiagnosticSink.IGNORE, call -> TclValue.EMPTY);
    try {
      tcl.run(InputFile.open(file));
      return tcl.sourcedFiles();
    } catch (InputException reportedByTheRun) {
      return tcl.sourcedFiles();
    }
  }

  /** Reads text, such as an editor's, as if it were a file of that name. */
  public static TimingConstraints parse(
      String name, String text, Circuit circuit, ClockRules rules, DiagnosticSink diagnostics) {
    return new SdcScript(circuit, rules, diagnostics).read(InputFile.ofText(name, text));
  }

  /**
   * Returns the paths that the options of a command line select. Each is a name or a pattern as a
   * bare word of SDC is, or, if it starts with a bracket, a query.
   *
   * @throws InputException if one is malformed or matches nothing
   */
  public static PathSet paths(
      Circuit circuit,
      TimingConstraints constraints,
      Optional<String> from,
      List<String> through,
      Optional<String> to) {
    SdcScript script = new SdcScript(circuit, constraints.rules(), DiagnosticSink.IGNORE);
    script.adopt(constraints);
    return new PathSet(
        from.map(text -> script.select("-from", text).from()).orElse(PathEnd.ANYWHERE),
        through.stream().map(text -> script.select("-through", text).through().get(0)).toList(),
        to.map(text -> script.select("-to", text).to()).orElse(PathEnd.ANYWHERE));
  }
}
