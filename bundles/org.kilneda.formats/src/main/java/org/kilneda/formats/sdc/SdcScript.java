package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.ClockSources;
import org.kilneda.core.constraint.Derivation;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.tcl.TclCall;
import org.kilneda.formats.internal.tcl.TclInterpreter;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** One reading of constraints: an interpreter that has SDC's commands, and what they collect. */
final class SdcScript {
  /** What a command costs of a script's steps and memory, beyond the objects that it names. */
  private static final int STEPS = 10;

  private static final int SIZE = 64;

  private final ClockRules rules;
  private final TclInterpreter tcl;
  private final TimeScale scale = new TimeScale();
  private final Map<String, Function<SdcCommand, TclValue>> bodies = new LinkedHashMap<>();
  private final Design design;
  private final ClockCommands clocks;
  private final ClockLatencies latencies;
  private final MarginCommands margins;
  private final PortCommands ports;
  private final ExceptionCommands exceptions;
  private final ArcCommands arcs;
  private final ForeignCommands foreign;
  private BiConsumer<SdcCommand, TclValue> results = (command, result) -> {};

  SdcScript(Circuit circuit, ClockRules rules, DiagnosticSink diagnostics) {
    this.rules = rules;
    tcl =
        new TclInterpreter(
            diagnostics,
            call -> {
              throw ForeignCommands.unknown(call);
            });
    design = new Design(circuit, tcl.budget());
    clocks = new ClockCommands(design, rules);
    latencies = new ClockLatencies(design);
    margins = new MarginCommands(design);
    ports = new PortCommands(design);
    exceptions = new ExceptionCommands(design, rules);
    arcs = new ArcCommands(design);
    foreign = new ForeignCommands(design);
    ObjectProperties properties = new ObjectProperties(design, scale);
    defineQueries(new QueryCommands(design, properties));
    defineCollections(new CollectionCommands(design, properties));
    defineConstraints();
    defineForeign();
  }

  private void defineQueries(QueryCommands queries) {
    for (Kind kind : Kind.values()) {
      function(
          "get_" + kind.noun() + " get_" + kind.noun() + "s",
          command -> queries.get(command, kind));
    }
    Predicate<DesignObject> keeps =
        object ->
            object.kind() == Kind.PORT || RegisterQuery.isRegister(design.circuit(), object.id());
    Predicate<DesignObject> isGenerated = clock -> design.clocks().get(clock.id()).isGenerated();
    function(
        "get_registers get_regs",
        command -> queries.getSome(command, "register", keeps, Kind.CELL));
    function(
        "get_keepers",
        command -> queries.getSome(command, "register or port", keeps, Kind.CELL, Kind.PORT));
    function(
        "get_generated_clocks",
        command -> queries.getSome(command, "clock", isGenerated, Kind.CLOCK));
    function("all_clocks", command -> queries.get(command, Kind.CLOCK));
    function("all_inputs", command -> queries.allPorts(command, true));
    function("all_outputs", command -> queries.allPorts(command, false));
    function("all_registers", command -> new RegisterQuery(design, command).run());
  }

  private void defineCollections(CollectionCommands collections) {
    function("add_to_collection", collections::add);
    function("remove_from_collection", collections::remove);
    function("filter_collection filter", collections::filter);
    function("sizeof_collection get_collection_size", collections::size);
    function("index_collection", collections::index);
    function("copy_collection", collections::copy);
    function("get_object_name get_full_name get_name", collections::names);
    function("get_property get_attribute", collections::property);
    tcl.define("foreach_in_collection", tcl::forEach);
    tcl.define(
        "append_to_collection",
        call -> {
          SdcCommand command = commandOf(call);
          command.parse("-unique", "");
          return tcl.update(
              command.take("variable"),
              base -> collections.union(command, base, command.targets("objects")));
        });
  }

  private void defineConstraints() {
    constraint("create_clock", clocks::create);
    constraint("create_generated_clock", clocks::generate);
    constraint("set_clock_latency", latencies::set);
    constraint("set_clock_uncertainty", margins::setUncertainty);
    constraint("set_clock_gating_check", margins::setGatingCheck);
    constraint("set_input_delay", command -> ports.setDelay(command, true));
    constraint("set_output_delay", command -> ports.setDelay(command, false));
    constraint("set_clock_groups", exceptions::setClockGroups);
    constraint("set_false_path", exceptions::setFalsePath);
    constraint("set_max_delay", command -> exceptions.setDelay(command, Check.SETUP));
    constraint("set_min_delay", command -> exceptions.setDelay(command, Check.HOLD));
    constraint("set_multicycle_path", exceptions::setMulticyclePath);
    constraint("set_disable_clock_gating_check", exceptions::disableGatingCheck);
    constraint("set_disable_timing", arcs::setDisableTiming);
    constraint("set_case_analysis", arcs::setCaseAnalysis);
    constraint("set_logic_zero", command -> arcs.setLogic(command, false));
    constraint("set_logic_one", command -> arcs.setLogic(command, true));
  }

  private void defineForeign() {
    constraint(String.join(" ", ForeignCommands.HARMLESS), foreign::ignore);
    constraint(String.join(" ", ForeignCommands.unmodelled()), foreign::warnOf);
    constraint("set_units set_cmd_units set_time_format", foreign::setUnits);
    constraint("current_instance", foreign::currentInstance);
    constraint("set_hierarchy_separator", foreign::setSeparator);
    function("current_design", foreign::currentDesign);
  }

  /** Defines a command that has a result, under each of some names with spaces between. */
  private void function(String names, Function<SdcCommand, TclValue> body) {
    for (String name : names.split(" ")) {
      bodies.put(name, body);
      tcl.define(
          name,
          call -> {
            SdcCommand command = commandOf(call);
            TclValue result = design.resultOf(command, body.apply(command));
            results.accept(command, result);
            return result;
          });
    }
  }

  private void constraint(String names, Consumer<SdcCommand> body) {
    function(
        names,
        command -> {
          tcl.budget().hold(SIZE);
          body.accept(command);
          design.omissions().forgetMisses();
          return TclValue.EMPTY;
        });
  }

  private SdcCommand commandOf(TclCall call) {
    tcl.budget().step(STEPS);
    return new SdcCommand(call, scale, tcl::report);
  }

  Design design() {
    return design;
  }

  /** Has a listener told of the result of each of SDC's commands. */
  void onResult(BiConsumer<SdcCommand, TclValue> listener) {
    results = listener;
  }

  /** Returns all commands, SDC's first, each with its options and whether those take a value. */
  Map<String, Map<String, Boolean>> grammar() {
    Map<String, Map<String, Boolean>> grammar = new LinkedHashMap<>();
    bodies.forEach(
        (name, body) -> {
          // A command states its options as it starts, and an unknown one ends it there.
          SdcCommand probe =
              commandOf(new TclCall(name, List.of(TclValue.of("-unknown")), Location.NONE));
          try {
            body.apply(probe);
          } catch (InputException asIntended) {
            // The probe has what was wanted.
          }
          grammar.put(name, probe.grammar());
        });
    tcl.run(InputFile.ofText("", "info commands"))
        .leaves()
        .forEach(name -> grammar.putIfAbsent(name.text(), Map.of()));
    return grammar;
  }

  /** Runs those commands of a file that are right. */
  void runDespiteErrors(InputFile file) {
    try {
      tcl.run(file);
    } catch (InputException reportedByValidation) {
      // What the other commands have defined is there.
    }
  }

  /** Returns the lines that had no effect, though the timing cannot be signed off without them. */
  List<Location> unheeded() {
    return Stream.concat(tcl.missingSources().stream(), design.omissions().unheeded().stream())
        .toList();
  }

  TimingConstraints read(InputFile file) {
    tcl.run(file);
    return tcl.reportingAt(file.at(0), () -> collect(file));
  }

  private TimingConstraints collect(InputFile file) {
    ClockNumbering numbering = new ClockNumbering(design.clocks(), latencies);
    List<Clock> allClocks = numbering.clocks();
    List<PortDelay> delays = ports.delays(numbering);
    List<PathException> allExceptions = new ArrayList<>(exceptions.exceptions(numbering));
    foreign.note().ifPresent(tcl::report);
    noteEnvironment(file);
    if (!clocks.isUsed()) {
      boolean setsDelay =
          allExceptions.stream().anyMatch(given -> given.kind() == PathException.Kind.DELAY);
      if (!setsDelay || !ClockSources.of(design.circuit()).isEmpty()) {
        tcl.report(
            Diagnostic.warning(
                "sdc.no-clock",
                file.at(0),
                "this file creates no clock, so the default clocks apply",
                "Add a create_clock for each clock."));
      }
      TimingConstraints defaults = TimingConstraints.defaults(design.circuit());
      allClocks = defaults.clocks();
      delays = defaults.portDelays();
      allExceptions.addAll(defaults.exceptions());
    }
    return new TimingConstraints(
        allClocks,
        delays,
        allExceptions,
        margins.uncertainties(numbering),
        arcs.disabledArcs(),
        rules,
        design.caseLevels(),
        margins.gatingMargins(numbering));
  }

  /** Notes the environment variables that were read, but not their values, which may be secret. */
  private void noteEnvironment(InputFile file) {
    List<String> names = tcl.environmentRead();
    if (!names.isEmpty()) {
      String cause =
          "the constraints depend on these environment variables: " + String.join(", ", names);
      tcl.report(new Diagnostic(Severity.INFO, "sdc.environment", file.at(0), "", cause, ""));
    }
  }

  /** Gives queries the cases and clocks of an earlier reading. A clock's number is its position. */
  void adopt(TimingConstraints known) {
    known.caseLevels().forEach(design::setCaseLevel);
    SdcCommand command =
        commandOf(new TclCall("create_clock", List.of(TclValue.of("-add")), Location.NONE));
    command.parse("-add", "");
    for (Clock clock : known.clocks()) {
      Waveform wave = new Waveform(clock.periodNs(), clock.riseNs(), clock.fallNs());
      ClockDefinition.Shape shape =
          new ClockDefinition.Given(wave, clock.derivation().map(Derivation::master));
      design
          .clocks()
          .define(
              command,
              new ClockDefinition(
                  clock.name(), List.of(), clock.sourcePins(), shape, clock.location()));
    }
  }

  /** Returns the paths that an option such as {@code -from} selects by a name or a query. */
  PathSet select(String option, String written) {
    TclValue value =
        written.strip().startsWith("[")
            ? tcl.run(InputFile.ofText("-" + option, "list " + written.strip()))
            : TclValue.of(written);
    SdcCommand command =
        commandOf(new TclCall("-" + option, List.of(TclValue.of(option), value), Location.NONE));
    command.parse("", PathOptions.VALUED);
    return tcl.reportingAt(Location.NONE, () -> PathOptions.read(design, command))
        .orElseThrow(
            () ->
                command.error(
                    "sdc.no-match",
                    "\"" + written + "\" matches nothing",
                    "Give the name of a "
                        + (option.equals("-through") ? "net" : "clock")
                        + ", port, cell or pin, a pattern, or a query in brackets."));
  }
}
