package org.kilneda.formats.sdc;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.ClockSources;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** Reads timing constraints in SDC, and resolves their names in a circuit. */
public final class SdcReader {
  private final Circuit circuit;
  private final ClockRules rules;
  private final DiagnosticSink diagnostics;
  private final ObjectQueries queries;
  private final ClockCommands clocks;
  private final PortCommands ports;
  private final ExceptionCommands exceptions;
  private final TclInterpreter tcl;
  private boolean createsClocks;

  private SdcReader(Circuit circuit, ClockRules rules, DiagnosticSink diagnostics) {
    this.circuit = circuit;
    this.rules = rules;
    this.diagnostics = diagnostics;
    queries = new ObjectQueries(circuit, diagnostics);
    clocks = new ClockCommands(circuit, queries, rules);
    ports = new PortCommands(circuit, queries, clocks.clocks(), diagnostics);
    exceptions = new ExceptionCommands(circuit, queries, rules);
    tcl = new TclInterpreter(diagnostics);
    for (Kind kind : Kind.values()) {
      tcl.defineFunction("get_" + kind.noun() + "s", command -> queries.get(command, kind));
    }
    tcl.defineFunction("all_clocks", command -> queries.get(command, Kind.CLOCK));
    tcl.defineFunction("all_inputs", command -> queries.allPorts(command, true));
    tcl.defineFunction("all_outputs", command -> queries.allPorts(command, false));
    tcl.define("create_clock", this::createClock);
    tcl.define("set_clock_latency", clocks::setLatency);
    tcl.define("set_clock_uncertainty", clocks::setUncertainty);
    tcl.define("set_input_delay", command -> ports.setDelay(command, true));
    tcl.define("set_output_delay", command -> ports.setDelay(command, false));
    tcl.define("set_clock_groups", exceptions::setClockGroups);
    tcl.define("set_false_path", exceptions::setFalsePath);
    tcl.define("set_max_delay", command -> exceptions.setDelay(command, Check.SETUP));
    tcl.define("set_min_delay", command -> exceptions.setDelay(command, Check.HOLD));
    tcl.define("set_multicycle_path", exceptions::setMulticyclePath);
    tcl.define("set_disable_timing", exceptions::setDisableTiming);
  }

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
   * Reads a file, and tells of each line that names a clock, or the net that one is to be created
   * on, which is not found.
   */
  public static TimingConstraints read(
      Path file,
      Circuit circuit,
      ClockRules rules,
      DiagnosticSink diagnostics,
      Consumer<Location> unmatchedClocks) {
    SdcReader reader = new SdcReader(circuit, rules, diagnostics);
    TimingConstraints constraints = reader.read(InputFile.open(file));
    reader.queries.unmatchedClocks().forEach(unmatchedClocks);
    return constraints;
  }

  /** Reads text, such as an editor's, as if it were a file of that name. */
  public static TimingConstraints parse(
      String name, String text, Circuit circuit, ClockRules rules, DiagnosticSink diagnostics) {
    return new SdcReader(circuit, rules, diagnostics).read(InputFile.ofText(name, text));
  }

  private void createClock(TclCommand command) {
    createsClocks = true;
    clocks.create(command);
  }

  private TimingConstraints read(InputFile file) {
    String text = file.text().replace("\r\n", "\n").replace('\r', '\n');
    List<Diagnostic> errors = new TclScript(text, file.at(1), tcl).run();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    List<Clock> allClocks = clocks.clocks();
    List<PortDelay> delays = ports.delays();
    List<PathException> allExceptions = exceptions.exceptions(allClocks.size());
    if (!createsClocks) {
      boolean setsDelay =
          allExceptions.stream().anyMatch(given -> given.kind() == PathException.Kind.DELAY);
      if (!setsDelay || !ClockSources.of(circuit).isEmpty()) {
        diagnostics.report(
            Diagnostic.warning(
                "sdc.no-clock",
                file.at(0),
                "this file creates no clock, so the default clocks apply",
                "Add a create_clock for each clock."));
      }
      TimingConstraints defaults = TimingConstraints.defaults(circuit);
      allClocks = defaults.clocks();
      delays = defaults.portDelays();
      allExceptions.addAll(defaults.exceptions());
    }
    return new TimingConstraints(
        allClocks, delays, allExceptions, clocks.uncertainties(), exceptions.disabledArcs(), rules);
  }
}
