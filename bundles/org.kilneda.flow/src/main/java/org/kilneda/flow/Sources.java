package org.kilneda.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.floorplan.GlobalSignalLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.fabric.IslandXml;
import org.kilneda.explore.logic.Gates;
import org.kilneda.explore.logic.LutMapper;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.explore.power.Activity;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.internal.reuse.LogicReuse;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.flow.synthesis.SynthesizedNetlist;
import org.kilneda.flow.synthesis.VerilogDesign;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.formats.figures.SignalFile;
import org.kilneda.formats.floorplan.FloorplanReader;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.netlist.Netlist;
import org.kilneda.pack.CarryAdapters;

/**
 * A run's circuit and architecture, read and lowered.
 *
 * @param synthesizedBlif the netlist that Yosys made of Verilog, or that was mapped to the
 *     generated architecture's LUTs
 */
public record Sources(Circuit circuit, Fabric fabric, Optional<String> synthesizedBlif) {

  /**
   * Reads what a request names, synthesis included. If it takes its packing from a folder of
   * results, the netlist that was packed there is read instead, or else kept as far as it still
   * holds.
   *
   * @throws InputException if the circuit or the architecture is wrong
   */
  public static Sources load(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    Optional<Path> folder =
        request.verilog().flatMap(any -> StoredRun.folderOf(request, Stage.PACK));
    Optional<Sources> stored = folder.flatMap(found -> storedIn(found, request, diagnostics));
    if (stored.isPresent()) {
      return stored.get();
    }
    Sources made = read(request, progress, diagnostics).weighted(request);
    return folder
        .map(found -> StoredRun.netlistIn(found, request))
        .map(netlist -> made.keepingLogicOf(netlist, request, progress, DiagnosticSink.IGNORE))
        .orElse(made);
  }

  /**
   * Returns a request's sources without synthesis, if a run of the same Verilog, settings and
   * architecture has left its netlist in a folder.
   */
  public static Optional<Sources> storedIn(
      Path folder, RunRequest request, DiagnosticSink diagnostics) {
    List<Diagnostic> found = new ArrayList<>();
    try {
      Optional<Sources> sources =
          StoredRun.synthesisIn(folder, request, found::add)
              .map(
                  stored ->
                      ofBlif(
                              request,
                              stored.blif(),
                              stored.origins(),
                              fabricOf(request, found::add),
                              found::add)
                          .weighted(request));
      found.forEach(diagnostics::report);
      return sources;
    } catch (InputException leftToSynthesis) {
      return Optional.empty();
    }
  }

  /**
   * Returns these sources with the LUTs of an earlier synthesis wherever those are proved to do the
   * same. Sources that are not synthesised are returned as they are.
   *
   * @param netlist the earlier run's {@code NAME.synth.blif}, which may be absent
   */
  public Sources keepingLogicOf(
      Path netlist, RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    List<Location> origins = circuit.source().origins();
    if (origins.isEmpty() || !Files.exists(netlist)) {
      return this;
    }
    SynthesizedNetlist made = new SynthesizedNetlist(synthesizedBlif.orElseThrow(), origins);
    SynthesizedNetlist kept = LogicReuse.of(netlist, made, fabric.library(), progress, diagnostics);
    return kept == made
        ? this
        : ofBlif(request, kept.blif(), kept.origins(), fabric, DiagnosticSink.IGNORE)
            .weighted(request);
  }

  private Sources weighted(RunRequest request) {
    double share = request.options().get(PowerOptions.WEIGHT);
    return share == 0
        ? this
        : new Sources(
            activity(request, DiagnosticSink.IGNORE).weighted(share), fabric, synthesizedBlif);
  }

  /**
   * Returns the switching activity of the circuit's nets, from a request's file or by simulation.
   */
  public Activity activity(RunRequest request, DiagnosticSink diagnostics) {
    Map<CellModel, Activity.NextState> flipFlops = new HashMap<>();
    HardBlocks.of(fabric, request.input(InputRole.MAPPING), DiagnosticSink.IGNORE)
        .flipFlops()
        .forEach(flipFlop -> flipFlops.put(flipFlop.model(), flipFlop::next));
    return new Activity(
        circuit,
        flipFlops,
        request.input(InputRole.ACTIVITY).map(SignalFile::readActivity).orElse(List.of()),
        request.options().get(PowerOptions.INPUT_ACTIVITY),
        diagnostics);
  }

  /** Returns those of a request's options that its sources depend on, each as {@code KEY=VALUE}. */
  public static List<String> settingsOf(RunRequest request) {
    List<Option<?>> shaping = new ArrayList<>(FlowOptions.ofFabric());
    shaping.addAll(List.of(Synthesis.TOP, PowerOptions.WEIGHT, PowerOptions.INPUT_ACTIVITY));
    List<String> settings = new ArrayList<>(FlowOptions.settingsOf(shaping, request.options()));
    request.verilog().ifPresent(design -> settings.addAll(design.settings()));
    Clocking clocking = clockingOf(request);
    if (!clocking.equals(Clocking.IDEAL)) {
      settings.add("clocking=" + clocking);
    }
    return settings;
  }

  private static Clocking clockingOf(RunRequest request) {
    Options options = request.options();
    List<Clocking.Rule> rules;
    try {
      rules =
          request
              .input(InputRole.CONSTRAINTS)
              .map(
                  file ->
                      GlobalSignalLowering.lower(FloorplanReader.read(file, DiagnosticSink.IGNORE)))
              .orElse(List.of());
    } catch (InputException reportedWithTheDirectives) {
      rules = List.of();
    }
    return new Clocking(
        options.get(FlowOptions.CLOCK_MODEL),
        rules,
        options
            .find(FlowOptions.ROUTE_CONSTANTS)
            .orElse(FlowOptions.writes(options, FlowOptions.Output.FASM)));
  }

  private static Sources read(RunRequest request, Progress progress, DiagnosticSink diagnostics) {
    Path first = request.circuits().get(0);
    if (Bookshelf.isFor(request)) {
      throw Bookshelf.unsupported(request, "a Bookshelf design cannot be used here");
    }
    Fabric fabric = fabricOf(request, diagnostics);
    if (!Synthesis.isVerilog(first)) {
      reportUnusedVerilogSettings(request, diagnostics);
    }
    Optional<VerilogDesign> verilog = request.verilog();
    if (verilog.isEmpty()) {
      Netlist netlist = BlifReader.read(first, diagnostics);
      return request.architecture().equals(Island.NAME) && request.options().get(Island.MAP)
          ? ofBlif(request, mapped(netlist, fabric, diagnostics), List.of(), fabric, diagnostics)
          : new Sources(lower(netlist, List.of(), fabric, diagnostics), fabric, Optional.empty());
    }
    progress.begin("synthesize");
    SynthesizedNetlist made =
        new Synthesis(fabric, request.input(InputRole.MAPPING), progress, diagnostics)
            .run(verilog.get());
    return ofBlif(request, made.blif(), made.origins(), fabric, diagnostics);
  }

  private static void reportUnusedVerilogSettings(RunRequest request, DiagnosticSink diagnostics) {
    List<String> unused = new ArrayList<>();
    if (request.options().isSet(Synthesis.TOP) && request.verilog().isEmpty()) {
      unused.add(Synthesis.TOP.key());
    }
    Synthesis.ASSIGNMENTS.stream()
        .filter(request.options()::isSet)
        .forEach(option -> unused.add(option.key()));
    if (request.parts().size() > 1) {
      unused.add(CircuitPart.Kind.INCLUDE.key());
    }
    for (String key : unused) {
      diagnostics.report(
          Diagnostic.warning(
              "usage.unused-" + key,
              Location.of(request.circuits().get(0)),
              "option " + key + " is ignored, because this file is not Verilog",
              "Leave it out."));
    }
  }

  private static Sources ofBlif(
      RunRequest request,
      String blif,
      List<Location> origins,
      Fabric fabric,
      DiagnosticSink diagnostics) {
    DiagnosticSink quiet =
        origins.isEmpty()
            ? diagnostics
            : found -> inTermsOfVerilog(found).ifPresent(diagnostics::report);
    Netlist netlist =
        BlifReader.parse(request.name() + RunRequest.SYNTHESIZED_EXTENSION, blif, diagnostics);
    return new Sources(lower(netlist, origins, fabric, quiet), fabric, Optional.of(blif));
  }

  /** What cleaning removes are the buffers that synthesis has written for aliases. */
  private static Optional<Diagnostic> inTermsOfVerilog(Diagnostic found) {
    return switch (found.code()) {
      case "netlist.cleaned" -> Optional.empty();
      case "netlist.undriven-net" ->
          Optional.of(
              Diagnostic.warning(
                      found.code(),
                      found.location(),
                      "nothing ever drives \"" + found.object() + "\", so it is left unconnected",
                      "Assign it a value, if it is meant to have one.")
                  .about(found.object()));
      default -> Optional.of(found);
    };
  }

  private static String mapped(Netlist netlist, Fabric fabric, DiagnosticSink diagnostics) {
    Circuit given = NetlistLowering.lower(netlist, GateCircuits.libraryOf(fabric), diagnostics);
    Gates gates =
        new Gates(
            Combinational.of(given)
                .withoutLoops("Or set arch.map=off, to keep the LUTs as they are."));
    return GateCircuits.blifOf(new LutMapper(gates, fabric.library().lutSize()).circuit());
  }

  /** Reads a request's architecture, with its edits and its hard-wired patterns. */
  public static Fabric fabricOf(RunRequest request, DiagnosticSink diagnostics) {
    Fabric regular =
        ArchitectureLowering.lower(
            architecture(request.architecture(), request.options(), diagnostics),
            clockingOf(request),
            diagnostics);
    Irregularity departures =
        new Irregularity(
            request
                .fabricEdits()
                .map(file -> FabricEditFile.read(file, diagnostics))
                .orElse(List.of()),
            PatternOptions.hardWiringOf(request.options(), regular));
    return departures.isNone() ? regular : regular.with(departures);
  }

  /** Reads a built-in architecture, or one from a file. */
  public static Fabric fabricOf(String nameOrFile, DiagnosticSink diagnostics) {
    return ArchitectureLowering.lower(
        architecture(nameOrFile, Options.DEFAULTS, diagnostics), diagnostics);
  }

  private static Circuit lower(
      Netlist netlist, List<Location> origins, Fabric fabric, DiagnosticSink diagnostics) {
    Circuit circuit = NetlistLowering.lower(netlist, origins, fabric.library(), diagnostics);
    if (circuit.atomCount() == 0) {
      throw new InputException(
          "netlist.empty",
          circuit.source().at(0),
          "nothing is left of the circuit once unused logic is removed",
          "Check that it declares .outputs, and that they are driven.");
    }
    return CarryAdapters.insert(circuit, fabric, diagnostics);
  }

  private static Architecture architecture(
      String nameOrFile, Options options, DiagnosticSink diagnostics) {
    if (nameOrFile.equals(Island.NAME)) {
      return ArchitectureReader.parse(Island.NAME, IslandXml.of(Island.of(options)), diagnostics);
    }
    Optional<Architecture> builtIn = BuiltInArchitectures.load(nameOrFile);
    if (builtIn.isPresent()) {
      return builtIn.get();
    }
    if (!new java.io.File(nameOrFile).exists()) {
      throw new InputException(
          "architecture.unknown",
          new Location(nameOrFile, 0),
          "there is no such architecture file",
          Spelling.hint(nameOrFile, Architectures.names())
              + "Give a VTR architecture file, or a built-in name: "
              + String.join(", ", Architectures.names())
              + ".");
    }
    return ArchitectureReader.read(Path.of(nameOrFile), diagnostics);
  }
}
