package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;

/** The graphs of tileable fabrics and of custom switch blocks. */
class ModernGraphTest {
  private static final Path FABRICS =
      Path.of(System.getProperty("kiln.root"), "examples", "fabrics");

  /** The counts are those of VPR at bb73578, with --write_rr_graph. */
  @ParameterizedTest
  @CsvSource({
    "tileable.xml, ROUTE, 13, 209 330 330 935 10320 10320, 89373, 0",
    "custom.xml, DEDICATED, 17, 345 571 345 1245 12576 18406, 166350, 0.2"
  })
  void hasTheResourcesThatVprBuilds(
      String name, ClockModel clocks, int side, String nodes, int edges, double percent)
      throws IOException {
    RoutingGraph graph = graphOf(Files.readString(FABRICS.resolve(name)), clocks, side, 100);

    assertThat(
            Stream.of(
                    NodeKind.SOURCE,
                    NodeKind.SINK,
                    NodeKind.OPIN,
                    NodeKind.IPIN,
                    NodeKind.CHANX,
                    NodeKind.CHANY)
                .map(
                    kind ->
                        Long.toString(
                            IntStream.range(0, graph.nodeCount())
                                .filter(node -> graph.kind(node) == kind)
                                .count())))
        .containsExactly(nodes.split(" "));
    assertThat(graph.edgeCount()).isCloseTo(edges, withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource({
    "tileable=\"true\", 1",
    "tileable=\"true\" opin2all_sides=\"true\" concat_pass_wire=\"true\", 1",
    "tileable=\"false\", 2"
  })
  void onlyATileableGraphHasTheSameSwitchesAtEveryInnerTile(String layout, int patterns)
      throws IOException {
    RoutingGraph graph =
        graphOf(
            Files.readString(FABRICS.resolve("tileable.xml")).replace("tileable=\"true\"", layout),
            ClockModel.IDEAL,
            14,
            20);

    Map<List<Integer>, Set<String>> byTile = new HashMap<>();
    for (int from = 0; from < graph.nodeCount(); from++) {
      for (int edge = graph.firstEdge(from); edge < graph.endEdge(from); edge++) {
        int to = graph.target(edge);
        int x = graph.lowX(to);
        int y = graph.lowY(to);
        if (Math.min(x, y) >= 5 && Math.max(x, y) <= 8) {
          byTile
              .computeIfAbsent(List.of(x, y), any -> new HashSet<>())
              .add(seenFrom(x, y, graph, from) + " " + seenFrom(x, y, graph, to));
        }
      }
    }
    assertThat(byTile).hasSize(16);
    assertThat(Math.min(2, new HashSet<>(byTile.values()).size())).isEqualTo(patterns);
  }

  private static List<Object> seenFrom(int x, int y, RoutingGraph graph, int node) {
    return List.of(
        graph.kind(node),
        graph.number(node),
        graph.lowX(node) - x,
        graph.lowY(node) - y,
        graph.highX(node) - x,
        graph.highY(node) - y);
  }

  private static RoutingGraph graphOf(String xml, ClockModel clocks, int side, int tracks) {
    Fabric fabric =
        ArchitectureLowering.lower(
            Samples.parse(xml), new Clocking(clocks, List.of(), false), DiagnosticSink.IGNORE);
    return GraphGenerator.generate(DeviceLayouts.of(fabric, side, side), tracks);
  }
}
