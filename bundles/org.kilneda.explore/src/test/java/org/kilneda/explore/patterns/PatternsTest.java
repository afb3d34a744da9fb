package org.kilneda.explore.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.HardWiring;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.fabric.Junction;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Shares;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.explore.Circuits;
import org.kilneda.explore.fabric.FabricArea;
import org.kilneda.timing.WireDelays;

/** The census of shapes, and fabrics with fixed metal. */
class PatternsTest {
  private static final Shares MIX = Options.DEFAULTS.get(PatternOptions.MIX);
  private static final Device DEVICE = Circuits.device("bidirectional=on wires=1+2", 14);
  private static final int WIDTH = 20;

  private static RoutingGraph graphWith(HardWiring wiring) {
    return GraphGenerator.generate(
        DEVICE, WIDTH, new Irregularity(List.of(), Optional.ofNullable(wiring)));
  }

  private static int node(RoutingGraph graph, NodeKind kind, int x, int y) {
    return IntStream.range(0, graph.nodeCount())
        .filter(node -> graph.kind(node) == kind && graph.lowX(node) == x && graph.lowY(node) == y)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aTreeThatIsDrawnByHandIsClassified() {
    RoutingGraph graph = graphWith(null);
    // Right along row 3; a branch up from box (3,3); then a turn down at box (4,3).
    int[] nodes = {
      node(graph, NodeKind.OPIN, 2, 3),
      node(graph, NodeKind.CHANX, 2, 3),
      node(graph, NodeKind.CHANX, 3, 3),
      node(graph, NodeKind.CHANX, 4, 3),
      node(graph, NodeKind.CHANY, 4, 3),
      node(graph, NodeKind.IPIN, 4, 3),
      node(graph, NodeKind.CHANY, 3, 4),
      node(graph, NodeKind.IPIN, 3, 4)
    };
    PatternCensus census = new PatternCensus(graph);

    census.add(new RouteTree(nodes, new int[] {-1, 0, 1, 2, 3, 4, 2, 6}, new int[8], new int[8]));

    assertThat(census.figures())
        .containsEntry("right_left", 1.0)
        .containsEntry("top_right_left", 1.0)
        .containsEntry("bottom_left", 1.0)
        .containsEntry("tee", 1.0 / 3)
        .containsEntry("cross", 0.0)
        .containsEntry("tee_length", 1.0);
  }

  private static List<HardWiring> layouts() {
    return List.of(
        new ScatteredPatterns(0.3, MIX),
        new ScatteredPatterns(0.5, MIX),
        new ScatteredPatterns(0.6, MIX),
        new TiledPatterns(0.5, MIX));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void junctionsMeetTheirShareAndMakeSmallTrees(HardWiring layout) {
    List<Junction> chosen = new ArrayList<>();
    RoutingGraph graph =
        graphWith(
            points -> {
              Collections.addAll(chosen, layout.choose(points));
              return chosen.toArray(Junction[]::new);
            });
    double share = layout instanceof ScatteredPatterns scattered ? scattered.share() : 0.5;
    Map<Integer, Long> legs =
        IntStream.range(0, graph.nodeCount())
            .boxed()
            .collect(Collectors.groupingBy(graph.joints()::groupOf, Collectors.counting()));

    assertThat(1 - (double) Collections.frequency(chosen, Junction.FLEXIBLE) / chosen.size())
        .isCloseTo(share, within(0.02));
    assertThat(Collections.max(legs.values()))
        .isLessThanOrEqualTo(share <= 0.5 && layout instanceof ScatteredPatterns ? 3 : 7);
    assertThat(graph.nodeCount() - legs.size())
        .as("each joint merges two groups, so none closes a loop")
        .isEqualTo(
            chosen.stream()
                .flatMap(junction -> junction.groups().stream())
                .mapToInt(sides -> sides.size() - 1)
                .sum());
    assertThat(FabricArea.of(graph).area()).isLessThan(FabricArea.of(graphWith(null)).area());
  }

  @ParameterizedTest
  @CsvSource({"0.5, straight:2+corner:2+tee:1", "0.5, straight", "0.5, tee", "0.2, corner"})
  void theTiledBlockMeetsItsQuotasAndIsBalanced(double share, String shapes) {
    Shares mix = PatternOptions.MIX.parse(shapes, Location.NONE);

    List<Junction[]> block = new TiledPatterns(share, mix).block(100);

    for (Shape shape : Shape.values()) {
      assertThat(block.stream().flatMap(Arrays::stream).filter(shape.junctions()::contains))
          .hasSize((int) Math.round(400 * share * mix.of(shape.word())));
    }
    for (int box : new int[] {0, 1, 2, 3}) {
      assertThat(block.stream().filter(track -> track[box] == Junction.FLEXIBLE))
          .hasSize((int) Math.round(100 * (1 - share)));
    }
  }

  @Test
  void aDanglingLegAddsItsLoad() {
    RoutingGraph plain = graphWith(null);
    RoutingGraph wired =
        graphWith(new ScatteredPatterns(0.5, PatternOptions.MIX.parse("tee", Location.NONE)));
    int leg =
        IntStream.range(0, wired.nodeCount())
            .filter(node -> wired.joints().nextLeg(node) != node)
            .findFirst()
            .orElseThrow();

    assertThat(new WireDelays(wired).hopNs(1, leg))
        .isGreaterThan(1.2f * new WireDelays(plain).hopNs(1, leg));
    assertThat(wired.capacitance(leg)).isEqualTo(wired.capacitance(wired.joints().nextLeg(leg)));
  }
}
