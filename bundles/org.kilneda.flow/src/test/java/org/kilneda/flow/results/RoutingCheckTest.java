package org.kilneda.flow.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.flow.results.Sample.with;
import static org.kilneda.flow.results.Sample.without;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/** Each way to corrupt a legal routing is found. */
class RoutingCheckTest {
  private final Routing legal = Sample.routing();
  private final RoutingGraph graph = legal.graph();
  private final BlockNetlist netlist = legal.placement().netlist();
  private final int net =
      IntStream.range(0, netlist.netCount())
          .filter(it -> !netlist.isGlobal(it) && netlist.sinkCount(it) > 1)
          .findFirst()
          .orElseThrow();
  private final RouteTree tree = legal.trees().get(net);
  private final int[] nodes = tree.nodes();
  private final int[] parents = tree.parents();
  private final int[] switches = tree.switches();
  private final int[] sinks = tree.sinkIndices();

  /** Parents precede their children, so the last step is a sink. */
  private final int last = tree.size() - 1;

  @Test
  void aLegalRoutingPasses() {
    assertThat(codes(tree)).isEmpty();
  }

  @Test
  void aNetWithoutARoute() {
    assertThat(codes(RouteTree.EMPTY)).containsExactly("routing.unrouted");
  }

  @Test
  void aRouteFromAnotherSource() {
    assertThat(codes(new RouteTree(with(nodes, 0, nodes[last]), parents, switches, sinks)))
        .contains("routing.wrong-source");
  }

  @Test
  void aHopThatTheGraphLacks() {
    assertThat(codes(new RouteTree(nodes, with(parents, last, 0), switches, sinks)))
        .contains("routing.no-such-edge");
  }

  @Test
  void aHopByAnotherSwitch() {
    assertThat(codes(new RouteTree(nodes, parents, with(switches, 2, switches[2] + 1), sinks)))
        .containsExactly("routing.wrong-switch");
  }

  @Test
  void aBranchThatStopsShort() {
    RouteTree cut =
        new RouteTree(
            without(nodes, last),
            without(parents, last),
            without(switches, last),
            without(sinks, last));

    assertThat(codes(cut)).containsExactly("routing.dead-branch", "routing.sink-missing");
  }

  @Test
  void aSinkOfAnotherTerminal() {
    assertThat(codes(new RouteTree(nodes, parents, switches, with(sinks, last, 0))))
        .containsExactly("routing.wrong-sink", "routing.sink-missing");
    assertThat(
            codes(
                new RouteTree(
                    nodes, parents, switches, with(sinks, last, sinks[last] == 1 ? 2 : 1))))
        .contains("routing.wrong-sink");
  }

  @Test
  void aSinkReachedTwice() {
    assertThat(codes(repeating(last))).contains("routing.sink-twice", "routing.pin-shared");
  }

  @Test
  void aWireReachedTwice() {
    assertThat(codes(repeating(2))).contains("routing.node-twice");
  }

  @Test
  void aWireThatTwoNetsUseNamesBoth() {
    int other =
        IntStream.range(0, netlist.netCount())
            .filter(it -> it != net && !netlist.isGlobal(it))
            .findFirst()
            .orElseThrow();
    int wire = legal.trees().get(other).nodes()[2];

    assertThat(errors(net, new RouteTree(with(nodes, 2, wire), parents, switches, sinks)))
        .filteredOn(error -> error.code().equals("routing.overuse"))
        .singleElement()
        .asString()
        .contains('"' + netlist.netName(net) + '"', '"' + netlist.netName(other) + '"');
  }

  @Test
  void aGlobalNetWithARoute() {
    int global =
        IntStream.range(0, netlist.netCount()).filter(netlist::isGlobal).findFirst().orElseThrow();

    assertThat(Sample.codes(errors(global, tree))).containsExactly("routing.global-routed");
  }

  @Test
  void arraysThatAreNoTree() {
    assertThat(codes(new RouteTree(nodes, with(parents, 1, last), switches, sinks)))
        .containsExactly("routing.malformed");
    assertThat(codes(new RouteTree(nodes, parents, new int[0], sinks)))
        .containsExactly("routing.malformed");
    assertThat(Sample.codes(RoutingCheck.check(new Routing(legal.placement(), graph, List.of()))))
        .containsExactly("routing.malformed");
  }

  @Test
  void aPlacementOffTheGraph() {
    int[] nowhere = new int[netlist.blockCount()];
    Arrays.fill(nowhere, -1);
    Placement placement = new Placement(netlist, graph.device(), nowhere, nowhere, nowhere);

    assertThat(Sample.codes(RoutingCheck.check(new Routing(placement, graph, legal.trees()))))
        .containsExactly("routing.block-off-graph");
  }

  @Test
  void anyChangedNodeIsFoundWithoutAnException() {
    for (int step = 0; step <= last; step++) {
      for (int node : new int[] {-1, nodes[(step + 1) % nodes.length], graph.nodeCount()}) {
        assertThat(codes(new RouteTree(with(nodes, step, node), parents, switches, sinks)))
            .isNotEmpty();
      }
    }
  }

  private RouteTree repeating(int step) {
    UnaryOperator<int[]> extend =
        values -> with(Arrays.copyOf(values, last + 2), last + 1, values[step]);
    return new RouteTree(
        extend.apply(nodes), extend.apply(parents), extend.apply(switches), extend.apply(sinks));
  }

  private List<String> codes(RouteTree route) {
    return Sample.codes(errors(net, route));
  }

  private List<Diagnostic> errors(int changedNet, RouteTree route) {
    List<RouteTree> trees = new ArrayList<>(legal.trees());
    trees.set(changedNet, route);
    return RoutingCheck.check(new Routing(legal.placement(), graph, trees));
  }
}
