package org.kilneda.flow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.place.DelayTable;
import org.kilneda.place.construct.RandomConstructor;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.route.RouteOptions;
import org.kilneda.route.Router;
import org.kilneda.route.RoutingProblem;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.WireDelays;

/** The placer's table and the router find the delays that an exhaustive search finds. */
class ShortestPathTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"classic, 1, 1", "default, 2, 4"})
  void theDelayTableIsTheMeanShortestDelayFromTheFirstOutputs(
      String name, int firstOutput, int outputs) {
    RoutingGraph graph = Wiring.graph(Wiring.uniform(name), 8, 48);
    DelayTable table = DelayTable.measure(graph);
    // Class 0 is a logic block's inputs. Its outputs follow, after any carry-in.
    List<double[]> shortest =
        IntStream.range(firstOutput, firstOutput + outputs)
            .mapToObj(output -> ShortestDelays.from(graph, graph.classNode(1, 1, output)))
            .toList();
    for (int dx = 0; dx < 6; dx++) {
      for (int dy = 0; dy < 6; dy++) {
        int sink = graph.classNode(1 + dx, 1 + dy, 0);
        double meanNs =
            shortest.stream().mapToDouble(delayNs -> delayNs[sink]).average().orElseThrow();
        assertThat((double) table.delayNs(dx, -dy)).isCloseTo(meanNs, within(1e-4));
      }
    }
    assertThat(table.delayNs(7, 7))
        .isGreaterThan(table.delayNs(5, 5))
        .isLessThan(2 * table.delayNs(5, 5));
  }

  @ParameterizedTest
  @CsvSource({
    "subset, track_buffer, 1",
    "wilton, mux, 4",
    "wilton, mux, 1 2 4",
    "universal, track_buffer, 1 4 longline"
  })
  void aCriticalConnectionTakesTheFastestWay(String box, String driver, String segments)
      throws IOException {
    RunRequest request =
        new Bench(folder)
            .request(
                ".model t\n.inputs a\n.outputs y\n.names a y\n0 1\n.end\n",
                Wiring.of(box, driver, segments))
            .with(FlowOptions.GRID, new GridSize(12, 12))
            .with(FlowOptions.STOP_AFTER, Stage.PACK);
    RunResult packed = Bench.run(request);
    BlockNetlist netlist = packed.netlist();
    RoutingGraph graph = GraphGenerator.generate(packed.device(), 24);
    Options options = Options.DEFAULTS.with(RouteOptions.ASTAR_FACTOR, 0.0);
    for (int seed = 0; seed < 12; seed++) {
      Occupancy occupancy = new Occupancy(netlist, packed.device(), PlacementConstraints.NONE);
      new RandomConstructor(occupancy, new SplittableRandom(seed)).construct();
      Placement placement = occupancy.toPlacement();
      int sink = netlist.driver(seed % 2) + 1;
      Routing routing =
          Router.route(
                  new RoutingProblem(placement, onlyCritical(sink), options, Progress.SILENT),
                  graph)
              .orThrow();
      double fastestNs =
          ShortestDelays.from(graph, graph.terminalNode(placement, sink - 1))[
              graph.terminalNode(placement, sink)];
      // Even the most critical connection gives a hundredth of its weight to the price of wire.
      assertThat(WireDelays.of(routing)[sink] / fastestNs)
          .as("seed %d", seed)
          .isBetween(0.9999, 1.01);
    }
  }

  private static ConnectionWeights onlyCritical(int terminal) {
    return (delayNs, criticality) -> {
      criticality[terminal] = 1;
      return 1;
    };
  }
}
