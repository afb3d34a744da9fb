package org.kilneda.flow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.Direction;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;

/** Generated graphs have the wires and switches that their architectures describe. */
class GraphStructureTest {
  private static final int SIDE = 12;
  private static final List<String> CARRY_PINS = List.of("clb.cin[0]", "clb.cout[0]");

  private RoutingGraph graph;

  @ParameterizedTest
  @ValueSource(strings = {"wilton", "subset", "universal"})
  void everySourceReachesEverySink(String box) {
    for (String driver : List.of("mux", "track_buffer", "pass")) {
      for (String segments : List.of("1", "4", "1 2 4", "1 10001/1001", "2 longline")) {
        if (!driver.equals("mux") || !segments.contains("longline")) {
          graph = Wiring.graph(Wiring.of(box, driver, segments), 7, 24);
          assertAllConnected(driver + " " + segments);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"default, 40", "default, 64", "classic, 1"})
  void theBuiltInFabricsAreConnected(String name, int width) {
    graph = Wiring.graph(Wiring.builtIn(name), 11, width);
    assertAllConnected(name);
  }

  @ParameterizedTest
  @CsvSource({
    "wilton, mux, 3, 3",
    "subset, mux, 3, 3",
    "universal, mux, 3, 3",
    "wilton, mux, 6, 6",
    "wilton, track_buffer, 3, 6",
    "subset, pass, 3, 6",
    "universal, track_buffer, 3, 6"
  })
  void aUnitWireMeetsFsOthersAtEachEndThatItLeavesBy(
      String box, String driver, int fs, int expected) {
    graph =
        Wiring.graph(
            Wiring.of(box, driver, "1").replace("fs=\"3\"", "fs=\"" + fs + "\""), SIDE, 10);
    int[] drivers = new int[graph.nodeCount()];
    nodes(graph::isWire).forEach(wire -> targets(wire).forEach(next -> drivers[next]++));
    for (int wire : innerWires()) {
      assertThat(targets(wire).filter(graph::isWire).distinct().count()).isEqualTo(expected);
      assertThat(drivers[wire]).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"subset, 1", "universal, 2", "wilton, 7"})
  void theSwitchBoxDecidesHowManyTracksASignalCanGetTo(String box, int tracks) {
    graph = Wiring.graph(Wiring.of(box, "track_buffer", "1"), SIDE, 7);
    int start = nodes(node -> graph.isWire(node) && graph.number(node) == 0).get(0);
    assertThat(
            reachable(start, edges(false)).stream()
                .filter(graph::isWire)
                .map(graph::number)
                .distinct()
                .count())
        .isEqualTo(tracks);
  }

  @Test
  void pinsMeetTheirShareOfTheTracks() {
    graph = Wiring.graph(Wiring.builtIn("default"), SIDE, 80);
    int[] drivers = new int[graph.nodeCount()];
    nodes(graph::isWire).forEach(wire -> targets(wire).distinct().forEach(next -> drivers[next]++));
    List<TileType.Pin> pins = graph.device().tileAt(5, 6).pins();
    IntPredicate here = node -> graph.lowX(node) == 5 && graph.lowY(node) == 6;
    assertThat(nodes(here.and(node -> graph.kind(node) == NodeKind.IPIN)))
        .hasSize(42)
        .allMatch(
            pin -> drivers[pin] == (pins.get(graph.number(pin)).global() || isCarry(pin) ? 0 : 16));
    assertThat(nodes(here.and(node -> graph.kind(node) == NodeKind.OPIN)))
        .hasSize(21)
        .allMatch(pin -> targets(pin).distinct().count() == (isCarry(pin) ? 1 : 10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mux", "track_buffer"})
  void wiresFillEachTrackOnceAndTheirEndsAreStaggered(String driver) {
    graph = Wiring.graph(Wiring.of("wilton", driver, "2 4"), SIDE, 16);
    for (NodeKind kind : List.of(NodeKind.CHANX, NodeKind.CHANY)) {
      IntUnaryOperator low = kind == NodeKind.CHANX ? graph::lowX : graph::lowY;
      for (int position = 2; position < SIDE - 1; position++) {
        int at = position;
        List<Integer> wires =
            nodes(
                node ->
                    graph.kind(node) == kind
                        && graph.lowX(node) <= at
                        && at <= graph.highX(node)
                        && graph.lowY(node) <= at
                        && at <= graph.highY(node));
        assertThat(wires.stream().map(graph::number)).hasSize(16).doesNotHaveDuplicates();
        assertThat(wires.stream().filter(wire -> low.applyAsInt(wire) == at).map(graph::segment))
            .containsExactlyInAnyOrder(0, 0, 0, 0, 1, 1);
      }
    }
    assertThat(innerWires())
        .allMatch(wire -> graph.length(wire) == (graph.segment(wire) == 0 ? 2 : 4));
  }

  @Test
  void aUnidirectionalWireIsDrivenOnlyWhereItStarts() {
    graph = Wiring.graph(Wiring.builtIn("default"), SIDE, 32);
    for (int node : nodes(node -> true)) {
      for (int wire : targets(node).filter(graph::isWire).toArray()) {
        boolean rising = graph.direction(wire) == Direction.INCREASING;
        assertThat(
                touches(
                    node,
                    rising ? graph.lowX(wire) : graph.highX(wire),
                    rising ? graph.lowY(wire) : graph.highY(wire)))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"11111/1111, 12, 4", "10001/1001, 6, 2", "10101/0100, 8, 1"})
  void patternsRemoveSwitchesAlongAWire(String patterns, int mostWires, int pinColumns) {
    graph = Wiring.graph(Wiring.of("subset", "track_buffer", patterns), SIDE, 4);
    for (int wire : innerWires()) {
      IntUnaryOperator along = graph.kind(wire) == NodeKind.CHANX ? graph::lowX : graph::lowY;
      assertThat(targets(wire).filter(graph::isWire).count()).isBetween(4L, (long) mostWires);
      assertThat(targets(wire).filter(next -> !graph.isWire(next)).map(along).distinct().count())
          .isEqualTo(pinColumns);
    }
  }

  @Test
  void aLongLineSpansItsChannel() {
    graph = Wiring.graph(Wiring.of("subset", "track_buffer", "1 longline"), SIDE, 4);
    assertThat(nodes(node -> graph.isWire(node) && graph.segment(node) == 1))
        .hasSize(2 * 2 * (SIDE - 1))
        .allMatch(wire -> graph.length(wire) == SIDE - 2);
  }

  @Test
  void aDirectLinkJoinsEachTileToItsNeighbour() {
    String link =
        """
          <direct name="down" from_pin="clb.out[3]" to_pin="clb.in[7]"
                  x_offset="0" y_offset="-1" z_offset="0"/>
        </directlist>
        """;
    graph = Wiring.graph(Wiring.uniform("default").replace("</directlist>", link), 6, 16);
    List<String> links = new ArrayList<>();
    for (int pin : nodes(node -> graph.kind(node) == NodeKind.OPIN)) {
      targets(pin)
          .filter(next -> !graph.isWire(next))
          .forEach(
              next ->
                  links.add(
                      pinName(pin)
                          + " "
                          + pinName(next)
                          + " "
                          + (graph.lowX(next) - graph.lowX(pin))
                          + " "
                          + (graph.lowY(next) - graph.lowY(pin))));
    }
    assertThat(links)
        .hasSize(2 * 4 * 3)
        .containsOnly("clb.out[3] clb.in[7] 0 -1", "clb.cout[0] clb.cin[0] 0 -1");
  }

  @Test
  void unidirectionalWiresNeedAnEvenWidth() {
    assertThatThrownBy(() -> Wiring.graph(Wiring.builtIn("default"), 6, 15))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("15", "16");
  }

  private void assertAllConnected(String what) {
    List<Integer> sinks = nodes(node -> graph.kind(node) == NodeKind.SINK && meetsChannels(node));
    assertThat(sinks).isNotEmpty();
    Rows forward = edges(false);
    // If one wire reaches every sink, so does all that reaches it, which needs no search of its
    // own.
    List<Integer> wires = nodes(node -> graph.kind(node) == NodeKind.CHANX);
    int hub = wires.get(wires.size() / 2);
    BitSet proven =
        sinks.stream().allMatch(reachable(hub, forward)::get)
            ? reachable(hub, edges(true))
            : new BitSet();
    for (int source :
        nodes(
            node ->
                graph.kind(node) == NodeKind.SOURCE && meetsChannels(node) && !proven.get(node))) {
      BitSet reached = reachable(source, forward);
      assertThat(sinks.stream().filter(sink -> !reached.get(sink)).map(graph::describe).toList())
          .as("%s, from %s", what, graph.describe(source))
          .isEmpty();
    }
  }

  private Rows edges(boolean isReversed) {
    IntList tails = new IntList();
    IntList heads = new IntList();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        tails.add(isReversed ? graph.target(edge) : node);
        heads.add(isReversed ? node : graph.target(edge));
      }
    }
    return Rows.of(tails, heads, graph.nodeCount());
  }

  private static BitSet reachable(int start, Rows edges) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      for (int next : edges.row(open.remove())) {
        if (!reached.get(next)) {
          reached.set(next);
          open.add(next);
        }
      }
    }
    return reached;
  }

  /** Tells whether a source or a sink is neither global nor a carry. */
  private boolean meetsChannels(int node) {
    TileType tile = graph.device().tileAt(graph.lowX(node), graph.lowY(node));
    TileType.Pin pin = tile.pins().get(tile.classes().get(graph.number(node)).pins()[0]);
    return !pin.global() && !CARRY_PINS.contains(pin.name());
  }

  private boolean isCarry(int pin) {
    return CARRY_PINS.contains(pinName(pin));
  }

  private String pinName(int pin) {
    return graph
        .device()
        .tileAt(graph.lowX(pin), graph.lowY(pin))
        .pins()
        .get(graph.number(pin))
        .name();
  }

  private boolean touches(int node, int x, int y) {
    return x >= graph.lowX(node) - 1
        && x <= graph.highX(node) + 1
        && y >= graph.lowY(node) - 1
        && y <= graph.highY(node) + 1;
  }

  /** Returns the wires that the rim has no effect on. */
  private List<Integer> innerWires() {
    List<Integer> wires =
        nodes(
            node ->
                graph.isWire(node)
                    && Math.min(graph.lowX(node), graph.lowY(node)) > 1
                    && Math.max(graph.highX(node), graph.highY(node)) < SIDE - 2);
    assertThat(wires).isNotEmpty();
    return wires;
  }

  private List<Integer> nodes(IntPredicate wanted) {
    return IntStream.range(0, graph.nodeCount()).filter(wanted).boxed().toList();
  }

  private IntStream targets(int node) {
    return IntStream.range(graph.firstEdge(node), graph.endEdge(node)).map(graph::target);
  }
}
