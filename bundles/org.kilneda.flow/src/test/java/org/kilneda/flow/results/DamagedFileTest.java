package org.kilneda.flow.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.kilneda.flow.results.ResultFolder.GRAPH;
import static org.kilneda.flow.results.ResultFolder.NET;
import static org.kilneda.flow.results.ResultFolder.PLACE;
import static org.kilneda.flow.results.ResultFolder.ROUTE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.vpr.RoutingGraphWriter;

/** A file that cannot be represented gives an error with its name and line. */
class DamagedFileTest {
  @TempDir private Path folder;

  static Stream<Arguments> packings() {
    return Stream.of(
        arguments(NET, "FPGA_packed_netlist", "other", "xml.bad-value"),
        arguments(NET, "instance=\"clb", "instance=\"dsp", "net.unknown-instance"),
        arguments(NET, "instance=\"element\\[\\d", "instance=\"element[77", "net.unknown-instance"),
        arguments(NET, "instance=\"element\\[1\\]", "instance=\"element[0]", "net.instance-twice"),
        arguments(NET, "mode=\"split\"", "mode=\"other\"", "net.unknown-mode"),
        arguments(NET, "<port name=\"clk\"", "<port name=\"other\"", "net.unknown-port"),
        arguments(NET, "(<port .*</port>)", "$1$1", "net.port-twice"),
        arguments(NET, "</port>", " open</port>", "net.port-width"),
        arguments(NET, ">clk</port>", ">other</port>", "net.unknown-net"),
        arguments(
            NET,
            "name=\"held\" instance=\"reg",
            "name=\"other\" instance=\"reg",
            "net.unknown-atom"),
        arguments(NET, "\\]-&gt;", "]", "net.bad-driver"),
        arguments(NET, "\\]-&gt;", "]-&gt;other", "net.unknown-edge"),
        arguments(NET, ">held</port>", ">open</port>", "net.open-driver"),
        arguments(NET, "(rotation_map name=\"in\">)\\w+", "$19", "net.bad-rotation"));
  }

  static Stream<Arguments> placements() {
    return Stream.of(
        arguments(PLACE, "Array size.*", "", "place.no-size"),
        arguments(PLACE, "size: \\d+", "size: 0", "result.bad-size"),
        arguments(PLACE, "\\d+\t0\t#0", "x\t0\t#0", "place.syntax"),
        arguments(PLACE, "\\d+\t0\t#0", "#0", "place.syntax"),
        arguments(PLACE, "0\t#0", "1\t#0", "place.unsupported"),
        arguments(PLACE, "\\z", "other 1 1 0", "place.unknown-block"),
        arguments(PLACE, "\\z", "held 99 1 0", "place.block-twice"));
  }

  static Stream<Arguments> routings() {
    return Stream.of(
        arguments(ROUTE, "size: ", "size: 1", "route.other-device"),
        arguments(ROUTE, "Routing:", "Other:", "route.syntax"),
        arguments(ROUTE, "\\(held\\)", "(other)", "route.unknown-net"),
        arguments(ROUTE, "\\(held\\)", "held", "route.syntax"),
        arguments(ROUTE, "\\z", "Net 0 (held)", "route.net-twice"),
        arguments(ROUTE, "Node:\t\\d+", "Node:\t99999999", "route.other-graph"),
        arguments(ROUTE, "Track: \\d+", "Track: 999", "route.other-graph"),
        arguments(ROUTE, "CHANX", "CHANY", "route.other-graph"),
        arguments(ROUTE, "SINK \\(", "SINK (9", "route.other-graph"),
        arguments(ROUTE, "SOURCE \\(", "SOURCE (,", "route.syntax"),
        arguments(ROUTE, ",0\\)  Class", ",1)  Class", "route.unsupported"),
        arguments(ROUTE, "Switch: 0", "", "route.syntax"),
        arguments(ROUTE, "Net_pin_index.*", "", "route.syntax"),
        arguments(ROUTE, "(OPIN.*Switch: )\\d+", "$1-1", "route.loose-branch"));
  }

  static Stream<Arguments> graphs() {
    return Stream.of(
        arguments(GRAPH, "(?s)<channels>.*</channels>", "", "graph.invalid"),
        arguments(GRAPH, "(?s)<rr_edges>.*</rr_edges>", "", "graph.invalid"),
        arguments(GRAPH, "chan_width_max=\"\\d+", "chan_width_max=\"1", "graph.invalid"),
        arguments(GRAPH, "<switch id=\"1", "<switch id=\"0", "graph.invalid"),
        arguments(GRAPH, "<switch id=\"1", "<switch id=\"99", "graph.invalid"),
        arguments(GRAPH, "type=\"mux", "type=\"relay", "xml.bad-value"),
        arguments(GRAPH, "Tdel=\"", "Tdel=\"-1", "xml.bad-value"),
        arguments(GRAPH, "(<segment id=\"0\" name=\")", "$1x", "graph.other-architecture"),
        arguments(GRAPH, "name=\"clb\"", "name=\"dsp\"", "graph.other-architecture"),
        arguments(GRAPH, "height=\"1", "height=\"2", "graph.other-architecture"),
        arguments(GRAPH, "</pin>", "x</pin>", "graph.other-architecture"),
        arguments(GRAPH, "block_type_id=\"0", "block_type_id=\"1", "graph.other-architecture"),
        arguments(GRAPH, "<grid_loc .*", "", "graph.invalid"),
        arguments(GRAPH, "(<grid_loc .*\n).*\n", "$1$1", "graph.invalid"),
        arguments(GRAPH, "<node id=\"1\"", "<node id=\"0\"", "graph.invalid"),
        arguments(GRAPH, "<node id=\"1\"", "<node id=\"99999999\"", "graph.invalid"),
        arguments(GRAPH, "<loc .*", "", "graph.invalid"),
        arguments(GRAPH, "<loc ", "<loc layer=\"1\" ", "graph.unsupported"),
        arguments(GRAPH, "xhigh=\"", "xhigh=\"99", "xml.bad-value"),
        arguments(GRAPH, "(<loc .*ptc=\")", "$1999", "graph.other-architecture"),
        arguments(GRAPH, "(side=.*ptc=\")", "$1999", "graph.other-architecture"),
        arguments(GRAPH, "side=\"\\w+\"", "", "graph.invalid"),
        arguments(GRAPH, "_DIR\" capacity=\"1", "_DIR\" capacity=\"2", "graph.unsupported"),
        arguments(GRAPH, "segment_id=\"0", "segment_id=\"9", "graph.invalid"),
        arguments(GRAPH, "sink_node=\"", "sink_node=\"999999", "xml.bad-value"),
        arguments(GRAPH, "switch_id=\"", "switch_id=\"9", "xml.bad-value"),
        arguments(
            GRAPH,
            "src_node=\"(\\d+)\" sink_node=\"\\d+",
            "src_node=\"$1\" sink_node=\"$1",
            "graph.invalid"));
  }

  @ParameterizedTest(name = "{0}: {1} -> {2}")
  @MethodSource({"packings", "placements", "routings", "graphs"})
  void isRefused(String file, String pattern, String replacement, String code) throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());
    files.edit(file, text -> text.replaceFirst(pattern, replacement));

    Diagnostic error = errorOf(files);

    assertThat(error.code()).isEqualTo(code);
    assertThat(error.location().file()).endsWith(file);
    assertThat(error.location().line()).isPositive();
    assertThat(error.remedy()).isNotEmpty();
  }

  @Test
  void aBlockThatIsNotPlacedIsNamed() throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());
    files.edit(PLACE, text -> text.replaceFirst(".*#3\n", ""));

    assertThat(errorOf(files).object()).isEqualTo(Sample.packing().cluster(3).name());
  }

  @Test
  void aRoutingOnAnotherGraphAsksForThatGraph() throws IOException {
    Routing routing = Sample.routing();
    RoutingGraph wider =
        GraphGenerator.generate(routing.graph().device(), routing.graph().channelWidth() + 8);
    ResultFolder files = new ResultFolder(folder, routing);
    try (OutputStream out = Files.newOutputStream(files.path(GRAPH))) {
      RoutingGraphWriter.write(wider, out);
    }

    assertThat(errorOf(files).toString()).contains("made on another graph", "--read-rr-graph");
  }

  @Test
  void whatIsMerelyIllegalIsLeftToTheChecks() throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());
    files.edit(ROUTE, text -> text.substring(0, text.indexOf("\n", text.indexOf("OPIN"))));

    assertThat(Sample.codes(RoutingCheck.check(files.read())))
        .contains("routing.dead-branch", "routing.sink-missing", "routing.unrouted");
  }

  private static Diagnostic errorOf(ResultFolder files) {
    return assertThrows(InputException.class, files::read).diagnostics().get(0);
  }
}
