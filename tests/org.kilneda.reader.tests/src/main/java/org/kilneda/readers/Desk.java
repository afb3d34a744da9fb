package org.kilneda.readers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellKind;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.explore.heat.Die;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;
import org.kilneda.flow.Stage;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.ArchitectureWriter;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.formats.architecture.MappingFile;
import org.kilneda.formats.bench.BenchReader;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.formats.blif.BlifWriter;
import org.kilneda.formats.bookshelf.BookshelfReader;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.design.DesignWriter;
import org.kilneda.formats.figures.HotSpotFiles;
import org.kilneda.formats.figures.SignalFile;
import org.kilneda.formats.floorplan.FixedClustersReader;
import org.kilneda.formats.floorplan.FloorplanReader;
import org.kilneda.formats.floorplan.FloorplanWriter;
import org.kilneda.formats.hmetis.HypergraphReader;
import org.kilneda.formats.hmetis.PartFile;
import org.kilneda.formats.macro.MacroFile;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.formats.state.SavedRouting;
import org.kilneda.formats.state.StateReader;
import org.kilneda.formats.variation.Variations;
import org.kilneda.formats.vpr.PackingWriter;
import org.kilneda.formats.vpr.PlacementWriter;
import org.kilneda.formats.vpr.RoutingGraphWriter;
import org.kilneda.formats.vpr.RoutingWriter;
import org.kilneda.formats.yosys.FileListReader;
import org.kilneda.formats.yosys.JsonNetlist;
import org.kilneda.formats.yosys.VerilogFiles;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.netlist.Netlist;

/**
 * A folder with a copy of the samples, in which any one of them can be read from another file. Each
 * file is taken as far as a run takes it: parsed, lowered and checked against the others.
 */
public final class Desk {
  private static final Pattern SOURCES = Pattern.compile("(?<![-\\w])source\\s");
  public static final Path MODULE =
      Path.of(System.getProperty("kiln.root"), "tests", "org.kilneda.reader.tests");

  /**
   * Files in version 1 of each format. They stand for what users have stored, so never change them.
   */
  public static final Path SAMPLES = MODULE.resolve("samples");

  private static final Pattern LISTS = Pattern.compile("-\\x00?[fF]");
  private static final SourceFile ANY_FILE = new SourceFile("any", "");
  private static final int WIDEST_GATE = 64;

  /** A wider graph is legal, but would only slow the fuzzer down. */
  private static final int WIDEST_GRAPH = 200;

  private static final GridSize GRID = new GridSize(7, 6);

  private final Path folder;
  private final List<Diagnostic> reported = new ArrayList<>();
  private final DiagnosticSink sink = reported::add;
  private final RunRequest design;
  private final RunRequest stored;
  private final Sources sources;
  private final RunRequest gate;
  private final Sources gateSources;

  /** Copies the samples into an empty folder. */
  public Desk(Path folder) throws IOException {
    this.folder = folder;
    try (Stream<Path> samples = Files.list(SAMPLES)) {
      for (Path sample : samples.toList()) {
        Files.copy(sample, folder.resolve(sample.getFileName()));
      }
    }
    Options serial = Options.DEFAULTS.with(CommonOptions.THREADS, 1);
    design =
        RunRequest.of(sampleOf(Format.BLIF), sink)
            .withOptions(serial)
            .withArchitecture(sampleOf(Format.ARCHITECTURE).toString());
    stored =
        design
            .withInput(InputRole.PACKING, sampleOf(Format.PACKING))
            .withInput(InputRole.PLACEMENT, sampleOf(Format.PLACEMENT))
            .withInput(InputRole.ROUTING, sampleOf(Format.ROUTING));
    sources = Sources.load(design, Progress.SILENT, sink);
    gate =
        RunRequest.of(folder.resolve("gate.blif"), sink)
            .withOptions(serial)
            .withArchitecture(design.architecture());
    gateSources = Sources.load(gate, Progress.SILENT, sink);
  }

  public Path folder() {
    return folder;
  }

  public Path sampleOf(Format format) {
    return folder.resolve(format.sample());
  }

  /**
   * Reads a file, and returns its warnings and errors.
   *
   * @throws AssertionError if a refusal does not say where, or what to do
   */
  public List<Diagnostic> problemsOf(Format format, Path file) throws IOException {
    reported.clear();
    try {
      format.read(this, file);
    } catch (InfeasibleException wellFormed) {
      reported.addAll(wellFormed.diagnostics());
    } catch (InputException refusal) {
      for (Diagnostic problem : refusal.diagnostics()) {
        if (problem.severity() == Severity.ERROR
            && (problem.location().file().isEmpty() || problem.remedy().isEmpty())) {
          throw new AssertionError("no place or no remedy: " + problem, refusal);
        }
        reported.add(problem);
      }
    }
    return List.copyOf(reported);
  }

  String blif(Path file) throws IOException {
    return netlist(BlifReader.read(file, sink), sources.fabric().library());
  }

  String bench(Path file) throws IOException {
    return netlist(BenchReader.read(file), new CellLibrary(WIDEST_GATE, List.of()));
  }

  private String netlist(Netlist netlist, CellLibrary library) throws IOException {
    StringBuilder text =
        new StringBuilder().append(NetlistLowering.lower(netlist, library, sink).pinCount());
    BlifWriter.write(netlist, text);
    return text.toString();
  }

  String architecture(Path file) {
    Architecture architecture = ArchitectureReader.read(file, sink);
    ClockModel model =
        architecture.getClockNetworks() == null ? ClockModel.IDEAL : ClockModel.DEDICATED;
    Fabric fabric =
        ArchitectureLowering.lower(architecture, new Clocking(model, List.of(), false), sink);
    // Formulas and clock networks are only worked out with a graph.
    DeviceLayouts.automatic(fabric, 8)
        .filter(
            device ->
                model == ClockModel.DEDICATED
                    || fabric.topology().tiling().isPresent()
                    || !fabric.topology().customBoxes().isEmpty())
        .ifPresent(device -> GraphGenerator.generate(device, 8));
    return ArchitectureWriter.toXml(architecture);
  }

  String design(Path file) throws IOException {
    RunRequest.of(file, sink);
    StringBuilder text = new StringBuilder();
    DesignWriter.write(DesignReader.read(file, sink), text);
    return text.toString();
  }

  String sdc(Path file) throws IOException {
    if (Files.size(file) < 1 << 20
        && SOURCES
            .matcher(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1))
            .find()) {
      return "a script that sources others, which a fuzzer must not open";
    }
    run(stored.withInput(InputRole.SDC, file), Stage.ROUTE);
    TimingConstraints constraints =
        SdcReader.read(file, sources.circuit(), ClockRules.STANDARD, DiagnosticSink.IGNORE);
    return constraints.toString().replace(file.toString(), "");
  }

  String constraints(Path file) {
    validate(InputRole.CONSTRAINTS, file);
    return FloorplanWriter.write(FloorplanReader.read(file, sink));
  }

  String fixedClusters(Path file) {
    validate(InputRole.FIXED_CLUSTERS, file);
    return FloorplanWriter.write(FixedClustersReader.read(file, sink));
  }

  String variation(Path file) {
    if (Variations.tableNamedBy(file)
        .filter(table -> !table.normalize().startsWith(folder))
        .isPresent()) {
      return "a speed map outside the desk, which a fuzzer must not open";
    }
    VariationModel model = Variations.read(file, sink);
    return model.cellTiles()
        + " "
        + model.covariance(ElementKind.LUT, 3)
        + " "
        + model.localSigma(ElementKind.WIRE)
        + Arrays.toString(model.speedMap().slowdowns(GRID.width(), GRID.height()));
  }

  String speedMap(Path file) throws IOException {
    Path naming =
        Files.writeString(
            folder.resolve("naming.variation"),
            "version = 1\n[source any]\nlocal = 0.1\n[speed-map]\nfile = " + file.getFileName());
    SpeedMap.Table table = (SpeedMap.Table) Variations.read(naming, sink).speedMap();
    return table.width() + Arrays.toString(table.byTile());
  }

  String fileList(Path file) throws IOException {
    if (Files.size(file) < 1 << 24
        && LISTS
            .matcher(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1))
            .find()) {
      return "a list that names others, which a fuzzer must not open";
    }
    VerilogFiles files = FileListReader.read(file, folder, Map.of());
    return List.of(files.sources(), files.includeFolders(), files.macros(), files.libraries())
        .toString();
  }

  String jsonNetlist(Path file) throws IOException {
    StringWriter copy = new StringWriter();
    JsonNetlist.copy(
        file, Optional.empty(), position -> position.startsWith(":") ? "" : position, copy);
    return copy.toString();
  }

  String hypergraph(Path file) {
    Hypergraph graph = HypergraphReader.read(file);
    return List.of(
            graph.totalWeight(0),
            IntStream.range(0, graph.netCount())
                .mapToObj(net -> graph.netWeight(net) + "x" + graph.size(net))
                .toList(),
            IntStream.range(0, graph.pinCount()).mapToObj(graph::vertexOf).toList())
        .toString();
  }

  String parts(Path file) {
    return Arrays.toString(PartFile.read(file, 6, 2));
  }

  String packing(Path file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PackingWriter.write(
        run(design.withInput(InputRole.PACKING, file), Stage.PACK).packing(), "any", out);
    return out.toString(StandardCharsets.UTF_8);
  }

  String placement(Path file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RunResult result = run(stored.withInput(InputRole.PLACEMENT, file), Stage.PLACE);
    PlacementWriter.write(result.placement().orElseThrow(), ANY_FILE, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  String routing(Path file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RunResult result = run(stored.withInput(InputRole.ROUTING, file), Stage.ROUTE);
    RoutingWriter.write(result.routing().orElseThrow(), ANY_FILE, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  String graph(Path file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RunResult result =
        Flow.run(
            gate.withInput(InputRole.ROUTING_GRAPH, file),
            gateSources,
            Progress.SILENT,
            sink,
            null);
    RoutingGraphWriter.write(result.routing().orElseThrow().graph(), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  String skew(Path file) {
    return run(stored.withInput(InputRole.SKEW, file), Stage.ROUTE).skew().orElseThrow().toString();
  }

  String macros(Path file) {
    return MacroFile.write(MacroFile.read(file, sink));
  }

  String mapping(Path file) {
    Sources.load(
        design
            .withInput(InputRole.MAPPING, file)
            .with(FlowOptions.WRITE, List.of(FlowOptions.Output.POST_ROUTE)),
        Progress.SILENT,
        sink);
    return MappingFile.read(file, DiagnosticSink.IGNORE).stream()
        .map(section -> section.model() + section.settings())
        .toList()
        .toString();
  }

  String edits(Path file) {
    List<FabricEdit> edits = FabricEditFile.read(file, sink);
    Fabric edited = sources.fabric().with(new Irregularity(edits, Optional.empty()));
    return GraphGenerator.generate(DeviceLayouts.of(edited, GRID.width(), GRID.height()), 8)
            .edgeCount()
        + FabricEditFile.write(edits);
  }

  static String signals(List<SignalFile.Entry> entries) {
    return entries.stream()
        .map(entry -> List.of(entry.name(), entry.probability(), entry.density()))
        .toList()
        .toString();
  }

  String die(Path file) {
    List<HotSpotFiles.Block> blocks = HotSpotFiles.readFloorplan(file, sink);
    return blocks
        + Arrays.toString(
            new Die(blocks, Options.DEFAULTS)
                .steady(blocks.stream().mapToDouble(block -> 1).toArray()));
  }

  String powerTrace(Path file) {
    return Arrays.deepToString(
        HotSpotFiles.readTrace(
                file, HotSpotFiles.readFloorplan(SAMPLES.resolve(Format.FLP.sample()), sink))
            .toArray());
  }

  String bookshelf(Path aux) {
    if (!BookshelfReader.partsOf(aux).values().stream()
        .allMatch(part -> part.normalize().startsWith(folder))) {
      return "a file outside the desk, which a fuzzer must not open";
    }
    CellDesign cells = BookshelfReader.read(aux);
    return List.of(
            cells.cells().stream()
                .map(cell -> List.of(cell.name(), cell.kind(), cell.fixed()))
                .toList(),
            IntStream.range(0, cells.cells().size())
                .mapToObj(cell -> Arrays.toString(cells.netsOn(cell, CellKind.Role.INPUT)))
                .toList(),
            cells.signals().netCount(),
            Arrays.hashCode(cells.map().kinds()))
        .toString();
  }

  String bookshelfWith(String extension, Path file) throws IOException {
    String listing =
        Files.readString(SAMPLES.resolve(Format.AUX.sample()))
            .replace("sample" + extension, file.getFileName().toString());
    return bookshelf(Files.writeString(folder.resolve("naming.aux"), listing));
  }

  String state(Path file) {
    EarlierRun run = StateReader.read(file, sources.circuit(), sources.fabric());
    if (run.channelWidth() <= WIDEST_GRAPH) {
      SavedRouting.read(
          file,
          sources.circuit(),
          sources.fabric(),
          (width, height, where) -> DeviceLayouts.of(sources.fabric(), GRID.width(), GRID.height()),
          Workers.ALONE);
    }
    return run.intact().values() + " at " + run.channelWidth();
  }

  private void validate(InputRole role, Path file) {
    Flow.validate(design.with(FlowOptions.GRID, GRID).withInput(role, file), sources, sink);
  }

  private RunResult run(RunRequest request, Stage last) {
    return Flow.run(
        request.with(FlowOptions.STOP_AFTER, last), sources, Progress.SILENT, sink, null);
  }
}
