package org.kilneda.readers;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.floorplan.AtomFinder;
import org.kilneda.core.lowering.floorplan.FloorplanLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.formats.architecture.MappingFile;
import org.kilneda.formats.bench.BenchReader;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.formats.bookshelf.BookshelfReader;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.figures.HotSpotFiles;
import org.kilneda.formats.figures.SignalFile;
import org.kilneda.formats.floorplan.FixedClustersReader;
import org.kilneda.formats.floorplan.FloorplanReader;
import org.kilneda.formats.hmetis.HypergraphReader;
import org.kilneda.formats.hmetis.PartFile;
import org.kilneda.formats.macro.MacroFile;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.formats.skew.SkewFile;
import org.kilneda.formats.state.StateReader;
import org.kilneda.formats.variation.Variations;
import org.kilneda.formats.vpr.DeviceSource;
import org.kilneda.formats.vpr.PackingReader;
import org.kilneda.formats.vpr.PlacementReader;
import org.kilneda.formats.vpr.RoutingGraphReader;
import org.kilneda.formats.vpr.RoutingReader;
import org.kilneda.formats.yosys.FileListReader;
import org.kilneda.formats.yosys.JsonNetlist;

/** A design of any size with a file in every format, each of which grows with that size. */
final class Project {
  private static final DiagnosticSink SINK = DiagnosticSink.IGNORE;
  private static final int CHANNEL_WIDTH = 60;

  private final Path folder;
  private final int size;
  private final Sources sources;
  private final RunResult result;

  /** A device with a row for every ten cells. */
  private final Device tall;

  /** Writes the files of a design with some cells, each a LUT and a flip-flop, and runs it. */
  Project(Path folder, int cells) throws IOException {
    this.folder = Files.createDirectories(folder);
    size = cells;
    for (Format format : Format.values()) {
      Files.writeString(fileOf(format), textOf(format));
    }
    RunRequest request =
        RunRequest.of(fileOf(Format.BLIF), SINK)
            .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(CHANNEL_WIDTH));
    sources = Sources.load(request, Progress.SILENT, SINK);
    tall = DeviceLayouts.of(sources.fabric(), 3, cells / 10);
    result = Flow.run(request, sources, Progress.SILENT, SINK, null);
    ResultFolder.prepare(folder, request)
        .withRoutingGraph(fileOf(Format.ROUTING_GRAPH))
        .write(result);
    // The run has no skews, and has removed their file as outdated.
    Files.writeString(fileOf(Format.SKEW), textOf(Format.SKEW));
    Files.writeString(folder.resolve("map.variation"), "[source a]\n[speed-map]\nfile = chip.csv");
  }

  Path fileOf(Format format) {
    return folder.resolve(format.sample());
  }

  /** Reads and lowers one file, and does nothing else. */
  Object read(Format format) {
    Path file = fileOf(format);
    Circuit circuit = sources.circuit();
    Fabric fabric = sources.fabric();
    DeviceSource device = (width, height, where) -> result.device();
    return switch (format) {
      case BLIF -> NetlistLowering.lower(BlifReader.read(file, SINK), fabric.library(), SINK);
      case BENCH -> NetlistLowering.lower(BenchReader.read(file), fabric.library(), SINK);
      case ARCHITECTURE -> Sources.fabricOf(file.toString(), SINK);
      case DESIGN -> DesignReader.read(file, SINK);
      case SDC -> SdcReader.read(file, circuit, ClockRules.STANDARD, SINK);
      case CONSTRAINTS ->
          FloorplanLowering.lower(
              FloorplanReader.read(file, SINK), new AtomFinder(circuit, List::of), SINK);
      case FIXED_CLUSTERS ->
          FloorplanLowering.lower(
              FixedClustersReader.read(file, SINK), new AtomFinder(circuit, List::of), SINK);
      case VARIATION -> Variations.read(file, SINK);
      case SPEED_MAP -> Variations.read(folder.resolve("map.variation"), SINK);
      case HYPERGRAPH -> HypergraphReader.read(file);
      case PARTS -> PartFile.read(file, 10 * size, 2);
      case PACKING -> PackingReader.read(file, circuit, fabric, SINK);
      case PLACEMENT -> PlacementReader.read(file, result.netlist(), null, device, SINK);
      case ROUTING ->
          RoutingReader.read(
              file,
              result.placement().orElseThrow(),
              result.routing().orElseThrow().graph(),
              null,
              SINK);
      case ROUTING_GRAPH, BINARY_GRAPH -> RoutingGraphReader.read(file, fabric, device, SINK);
      case SKEW -> SkewFile.read(file, tall, SINK);
      case MACROS -> MacroFile.read(file, SINK);
      case MAPPING -> MappingFile.read(file, SINK);
      case FILE_LIST -> FileListReader.read(file, folder, Map.of());
      case JSON_NETLIST -> copyOf(file);
      case EDITS -> FabricEditFile.read(file, SINK);
      case ACTIVITY -> SignalFile.readActivity(file);
      case PROBABILITIES -> SignalFile.readProbabilities(file);
      case FLP -> HotSpotFiles.readFloorplan(file, SINK);
      case PTRACE ->
          HotSpotFiles.readTrace(
              file, HotSpotFiles.readFloorplan(Desk.SAMPLES.resolve(Format.FLP.sample()), SINK));
      case AUX -> BookshelfReader.partsOf(file);
      case NODES, NETS, PL, SCL, LIB -> BookshelfReader.read(fileOf(Format.AUX));
      case STATE -> StateReader.read(file, circuit, fabric);
    };
  }

  private static Writer copyOf(Path netlist) {
    Writer copy = new StringWriter();
    try {
      JsonNetlist.copy(netlist, Optional.empty(), position -> position, copy);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy;
  }

  /** Returns nothing for the formats that the run writes. */
  private String textOf(Format format) throws IOException {
    return switch (format) {
      case BLIF ->
          ".model ring\n.inputs clk\n.outputs "
              + q(0)
              + "\n"
              + lines(
                  size,
                  i ->
                      ".names %s %s %s d%s\n101 1\n.latch d%4$s %4$s re clk 0"
                          .formatted(q(i + 1), q(i + 2), q(i + 9), q(i)))
              + ".end\n";
      case BENCH ->
          "OUTPUT("
              + q(0)
              + ")\n"
              + lines(
                  size,
                  i -> "d%s = NAND(%s, %s)\n%1$s = DFF(d%1$s)".formatted(q(i), q(i + 1), q(i + 9)));
      case ARCHITECTURE -> architecture();
      case DESIGN -> lines(size, i -> "circuit = " + q(i) + ".v");
      case SDC ->
          "create_clock -period 5 clk\n"
              + lines(
                  size,
                  i ->
                      "set_max_delay 4 -from [get_cells %s*] -to [get_pins {%s.D[0]}]"
                          .formatted(q(i + 1), q(i)));
      case CONSTRAINTS ->
          "<vpr_constraints><partition_list>"
              + lines(size, this::partition)
              + "</partition_list></vpr_constraints>";
      case FIXED_CLUSTERS ->
          lines(size, i -> "%s %d %d 0".formatted(q(i), 100 + i % 300, 100 + i / 300));
      case VARIATION ->
          lines(Math.max(1, size / 400), i -> "[source " + q(i) + "]\nglobal = 0.01\nlocal = 0.01");
      case SPEED_MAP -> lines(size / 100 * 100, i -> "%03d,%03d,0.01".formatted(i / 100, i % 100));
      case HYPERGRAPH ->
          10 * size
              + " "
              + 10 * size
              + "\n"
              + lines(10 * size, i -> "%07d %07d".formatted(i + 1, (i + 9) % (10 * size) + 1));
      case SKEW ->
          "grid = 3x%d\nribs = 3\nblocks = 3\nblock-ns = 0.1\noutside = 0\n".formatted(size / 10)
              + lines(size / 10, "row.%d = 0 1 2"::formatted);
      case PARTS -> "1\n".repeat(10 * size);
      case MACROS -> lines(size, "%024x = 0,0 0,1 1,0"::formatted);
      default -> figuresTextOf(format);
    };
  }

  private String figuresTextOf(Format format) throws IOException {
    return switch (format) {
      case EDITS ->
          lines(size / 10, i -> "[block]\nwhere = %03d,%03d\nturn = 1".formatted(i / 100, i % 100));
      case MAPPING -> lines(size, i -> "[" + q(i) + "]\nkind = none");
      case FILE_LIST -> lines(size, i -> "+define+" + q(i) + "=1");
      case JSON_NETLIST ->
          "{\"modules\": {\"m\": {\"netnames\": {"
              + lines(size, i -> "\"%s\": {\"bits\": [2]},".formatted(q(i)))
              + "\"last\": {\"bits\": []}}}}}";
      case ACTIVITY -> lines(size, i -> q(i) + " 0.5 0.2");
      case PROBABILITIES -> lines(size, i -> q(i) + " 0.5");
      case FLP -> lines(size / 100 + 1, i -> "%s 1e-4 1e-4 %04de-4 0".formatted(q(i), i));
      case PTRACE -> "left right top\n" + "1.5 2 0.25\n".repeat(size);
      default -> bookshelfTextOf(format);
    };
  }

  private String bookshelfTextOf(Format format) throws IOException {
    return switch (format) {
      case AUX ->
          lines(size, i -> "# " + q(i)) + Files.readString(Desk.SAMPLES.resolve(format.sample()));
      case NODES -> lines(size, i -> q(i) + " t" + q(i / 10));
      case NETS -> lines(size, i -> "net %s 2\n%1$s O\n%s I\nendnet".formatted(q(i), q(i + 1)));
      case PL -> lines(size, i -> "%s %03d %03d 1 FIXED".formatted(q(i), i / 100, i % 100));
      case SCL ->
          "SITE SLICE\nLUT 16\nFF 16\nEND SITE\nRESOURCES\n"
              + lines(size / 10, i -> "LUT t" + q(i))
              + "END RESOURCES\nSITEMAP "
              + (size / 100 + 2)
              + " 100\n"
              + lines(size, i -> "%03d %03d SLICE".formatted(i / 100, i % 100))
              + "END SITEMAP\n";
      case LIB ->
          lines(size / 10 + 1, i -> "CELL t" + q(i) + "\nPIN O OUTPUT\nPIN I INPUT\nEND CELL");
      default -> "";
    };
  }

  private String partition(int cell) {
    return "<partition name=\"%s\"><add_atom name_pattern=\"%1$s\"/>".formatted(q(cell))
        + "<add_region x_low=\"1\" y_low=\"1\" x_high=\"9\" y_high=\"9\"/></partition>";
  }

  /** Returns the sample with many copies of its block of logic, each in a tile of its own. */
  private String architecture() throws IOException {
    String xml = Files.readString(Desk.SAMPLES.resolve(Format.ARCHITECTURE.sample()));
    String tile =
        xml.substring(xml.indexOf("<tile name=\"soft\""), xml.indexOf("<tile name=\"hard\""));
    String block =
        xml.substring(
            xml.indexOf("<pb_type name=\"logic\""), xml.indexOf("<pb_type name=\"store\""));
    return xml.replace(
            tile,
            tile + lines(size / 100, i -> tile.replace("soft", "t" + q(i)).replace("logic", q(i))))
        .replace(block, block + lines(size / 100, i -> block.replace("logic", q(i))));
  }

  /** Names a cell, with as many letters whatever the size. */
  private String q(int cell) {
    return "q%07d".formatted(cell % size);
  }

  private static String lines(int count, IntFunction<String> line) {
    return Excess.lines(count, line);
  }
}
