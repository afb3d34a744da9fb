package org.kilneda.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.timing.ConnectionWeights;

/**
 * The router and the search for a width, against the independent check and breadth-first search.
 */
class RouterTest {
  private static final int AMPLE_WIDTH = 30;

  private static RoutingProblem problemOf(int seed, Options options) {
    return new RoutingProblem(
        RandomPlacement.of(seed), ConnectionWeights.NONE, options, Progress.SILENT);
  }

  private static RoutingOutcome route(RoutingProblem problem, int width) {
    return Router.route(problem, GraphGenerator.generate(problem.placement().device(), width));
  }

  @ParameterizedTest
  @EnumSource(CommonOptions.Method.class)
  void theLeastWidthRoutesLegallyAndTheNextNarrowerDoesNot(CommonOptions.Method method) {
    for (int seed = 0; seed < 3; seed++) {
      RoutingProblem problem = problemOf(seed, Options.DEFAULTS.with(RouteOptions.METHOD, method));

      Routing tightest = new WidthSearch(problem).minimum();

      assertThat(RoutingCheck.check(tightest)).isEmpty();
      assertThat(route(problem, tightest.graph().channelWidth() - 1))
          .isInstanceOf(RoutingOutcome.Failed.class);
    }
  }

  @Test
  void withRoomToSpareANetOfOneSinkTakesTheFewestWires() {
    Options exhaustive = Options.DEFAULTS.with(RouteOptions.ASTAR_FACTOR, 0.0);
    Routing routing = route(problemOf(1, exhaustive), AMPLE_WIDTH).orThrow();
    RoutingGraph graph = routing.graph();
    List<RouteTree> paths =
        routing.trees().stream()
            .filter(tree -> IntStream.of(tree.sinkIndices()).filter(sink -> sink >= 0).count() == 1)
            .toList();

    // Two nets may want one pin, and the loser then goes round to another side of the block.
    assertThat(paths).hasSizeGreaterThan(5);
    assertThat(paths.stream().mapToInt(path -> path.size() - fewestNodes(graph, path)))
        .allMatch(detour -> detour >= 0 && detour <= 1);
  }

  private static int fewestNodes(RoutingGraph graph, RouteTree path) {
    int[] nodesTo = new int[graph.nodeCount()];
    Queue<Integer> queue = new ArrayDeque<>(List.of(path.nodes()[0]));
    nodesTo[path.nodes()[0]] = 1;
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        if (nodesTo[graph.target(edge)] == 0) {
          nodesTo[graph.target(edge)] = nodesTo[node] + 1;
          queue.add(graph.target(edge));
        }
      }
    }
    return nodesTo[path.nodes()[path.size() - 1]];
  }

  @Test
  void legalEarlierRoutesAreKept() {
    RoutingProblem problem = problemOf(2, Options.DEFAULTS);
    Routing earlier = new WidthSearch(problem).comfortable();

    RouteTree[] byCircuitNet = new RouteTree[earlier.trees().size()];
    for (int net = 0; net < byCircuitNet.length; net++) {
      byCircuitNet[problem.placement().netlist().circuitNet(net)] = earlier.trees().get(net);
    }

    Routing again = Router.route(problem, earlier.graph(), List.of(byCircuitNet)).orThrow();

    for (int net = 0; net < again.trees().size(); net++) {
      assertThat(again.trees().get(net).nodes())
          .containsExactlyInAnyOrder(earlier.trees().get(net).nodes());
    }
  }

  @Test
  void aWidthThatIsTooNarrowIsNamedWithAWayOut() {
    assertThat(route(problemOf(0, Options.DEFAULTS), 2))
        .isInstanceOfSatisfying(
            RoutingOutcome.Failed.class,
            failed ->
                assertThat(failed.reason().toString()).contains("2 tracks", "--channel-width"));
  }
}
