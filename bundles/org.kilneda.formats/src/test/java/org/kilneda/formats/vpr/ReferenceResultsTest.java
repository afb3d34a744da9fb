package org.kilneda.formats.vpr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.check.PackingCheck;
import org.kilneda.core.check.PlacementCheck;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.formats.internal.InputFile;

/** VPR 9's own results, read from the shared data where that is present. */
class ReferenceResultsTest {
  private static final Path SHARED =
      Path.of(System.getProperty("kiln.root", ".")).resolve("../shared");

  private final List<Diagnostic> warnings = new ArrayList<>();
  private Circuit circuit;
  private Fabric fabric;

  private record Results(Stored<Packing> packing, Stored<Placement> placement, Routing routing) {}

  @ParameterizedTest
  @CsvSource({
    "tseng, mcnc4/tseng.blif, k4_N4_90nm.xml, 6835",
    "diffeq1, hard/diffeq1.blif.gz, k6_frac_N10_frac_chain_mem32K_40nm.xml, 8228"
  })
  void areLegalAndAreWrittenAgainAsVprWroteThem(
      String name, String blif, String architecture, int wirelength, @TempDir Path folder)
      throws IOException {
    Path reference = SHARED.resolve("reference").resolve(name).resolve(name);
    assumeTrue(Files.isDirectory(reference.getParent()));
    load(SHARED.resolve("data").resolve(blif), SHARED.resolve("data/arch").resolve(architecture));

    Results original = read(reference, ".gz");
    assertLegal(original.routing());
    assertThat(original.routing().wirelength()).isEqualTo(wirelength);
    assertThat(placeText(original)).isEqualTo(text(reference, ".place.gz"));
    assertThat(routeLines(original)).isEqualTo(withoutComments(text(reference, ".route.gz")));

    Path copy = folder.resolve(name);
    write(original, copy);
    Results again = read(copy, "");
    assertLegal(again.routing());
    assertThat(insides(again)).isDeepEqualTo(insides(original));
    assertThat(again.routing().wirelength()).isEqualTo(wirelength);
    assertThat(again.routing().graph().edgeCount())
        .isEqualTo(original.routing().graph().edgeCount());
    assertThat(warnings).isEmpty();
  }

  private void load(Path blif, Path architecture) {
    DiagnosticSink quiet = DiagnosticSink.IGNORE;
    fabric = ArchitectureLowering.lower(ArchitectureReader.read(architecture, quiet), quiet);
    circuit = NetlistLowering.lower(BlifReader.read(blif, quiet), fabric.library(), quiet);
  }

  private Results read(Path stem, String suffix) {
    DeviceSource devices = (width, height, where) -> DeviceLayouts.of(fabric, width, height);
    Stored<Packing> packing =
        PackingReader.read(file(stem, ".net" + suffix), circuit, fabric, warnings::add);
    assertThat(PackingCheck.check(packing.value())).isEmpty();
    Stored<Placement> placement =
        PlacementReader.read(
            file(stem, ".place" + suffix),
            new BlockNetlist(packing.value()),
            packing.source(),
            devices,
            warnings::add);
    RoutingGraph graph =
        RoutingGraphReader.read(
            file(stem, ".rr_graph.xml" + suffix), fabric, devices, warnings::add);
    Routing routing =
        RoutingReader.read(
            file(stem, ".route" + suffix),
            placement.value(),
            graph,
            placement.source(),
            warnings::add);
    return new Results(packing, placement, routing);
  }

  private static void write(Results results, Path stem) throws IOException {
    Path net = file(stem, ".net");
    Path place = file(stem, ".place");
    try (OutputStream netOut = Files.newOutputStream(net);
        OutputStream placeOut = Files.newOutputStream(place);
        OutputStream routeOut = Files.newOutputStream(file(stem, ".route"));
        OutputStream graphOut = Files.newOutputStream(file(stem, ".rr_graph.xml"))) {
      PackingWriter.write(results.packing().value(), net.toString(), netOut);
      PlacementWriter.write(results.placement().value(), InputFile.open(net).source(), placeOut);
      RoutingWriter.write(results.routing(), InputFile.open(place).source(), routeOut);
      RoutingGraphWriter.write(results.routing().graph(), graphOut);
    }
  }

  private static void assertLegal(Routing routing) {
    assertThat(PlacementCheck.check(routing.placement(), PlacementConstraints.NONE)).isEmpty();
    assertThat(RoutingCheck.check(routing)).isEmpty();
  }

  private static int[][] insides(Results results) {
    return results.packing().value().clusters().stream()
        .flatMap(
            it -> Stream.of(it.atoms(), it.atomNodes(), it.pins(), it.pinNets(), it.pinEdges()))
        .toArray(int[][]::new);
  }

  private static String placeText(Results results) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PlacementWriter.write(results.placement().value(), uncompressed(results.packing()), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static List<String> routeLines(Results results) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RoutingWriter.write(results.routing(), uncompressed(results.placement()), out);
    return withoutComments(out.toString(StandardCharsets.UTF_8));
  }

  private static SourceFile uncompressed(Stored<?> stored) {
    return new SourceFile(stored.source().name().replace(".gz", ""), stored.source().sha256());
  }

  private static List<String> withoutComments(String text) {
    return text.lines().filter(line -> !line.startsWith("#")).toList();
  }

  private static String text(Path stem, String suffix) {
    return InputFile.open(file(stem, suffix)).text();
  }

  private static Path file(Path stem, String suffix) {
    return stem.resolveSibling(stem.getFileName() + suffix);
  }
}
