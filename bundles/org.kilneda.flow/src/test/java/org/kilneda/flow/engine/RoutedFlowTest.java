package org.kilneda.flow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/** Whole runs route legally, find the narrowest channel, and say what is short when they cannot. */
class RoutedFlowTest {
  private Bench bench;

  @BeforeEach
  void makeBench(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource({"DEFAULT, TIMING", "DEFAULT, WIRELENGTH", "TEXTBOOK, TIMING", "TEXTBOOK, WIRELENGTH"})
  void everyFlowAndObjectiveRoutesLegally(
      CommonOptions.Flow flow, CommonOptions.Objective objective) throws IOException {
    for (String xml :
        List.of(
            Wiring.builtIn("default"),
            Wiring.builtIn("classic"),
            Wiring.of("universal", "pass", "1 10001/1001 longline"),
            Wiring.of("subset", "mux", "1 4"))) {
      RunResult result =
          Bench.run(
              bench
                  .random(60, xml)
                  .with(CommonOptions.FLOW, flow)
                  .with(CommonOptions.OBJECTIVE, objective));
      assertThat(RoutingCheck.check(result.routing().orElseThrow())).isEmpty();
      assertThat(result.criticalPathNs().orElseThrow()).isPositive().isFinite();
    }
  }

  @ParameterizedTest
  @CsvSource({"default, 200, 2", "classic, 60, 1"})
  void theMinimumWidthRoutesAndTheNextNarrowerDoesNot(String name, int luts, int step)
      throws IOException {
    RunRequest request = bench.random(luts, Wiring.builtIn(name));
    RunResult searched = Bench.run(request.with(FlowOptions.CHANNEL_WIDTH, ChannelWidth.MINIMUM));
    int width = searched.minimumChannelWidth().orElseThrow();
    RunResult fixed = Bench.run(request.with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(width)));
    assertThat(fixed.routing().orElseThrow().trees())
        .usingRecursiveComparison()
        .isEqualTo(searched.routing().orElseThrow().trees());
    assertThatThrownBy(
            () ->
                Bench.run(request.with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(width - step))))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining(" " + (width - step));
  }

  @Test
  void aHopelessWidthIsGivenUpAtOnce() throws IOException {
    RunRequest request =
        bench
            .random(60, Wiring.builtIn("classic"))
            .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(2));
    assertThatThrownBy(() -> Bench.run(request))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("2 tracks", "after round 1,", "--channel-width min");
  }

  @Test
  void aGridThatIsTooSmallSaysWhatIsShortAndWhatWouldDo() throws IOException {
    RunRequest request =
        bench.random(60, Wiring.builtIn("classic")).with(FlowOptions.GRID, new GridSize(9, 9));
    assertThatThrownBy(() -> Bench.run(request))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("9x9", "clb", "60", "49", "10x10");
  }

  @ParameterizedTest
  @CsvSource({"instance, true", "full, false"})
  void onlyFullyEquivalentOutputsLetANetLeaveBySeveralPins(String equivalence, boolean refused)
      throws IOException {
    String outputs = "<output name=\"out\" num_pins=\"20\"";
    String xml =
        Wiring.builtIn("default").replace(outputs, outputs + " equivalent=\"" + equivalence + "\"");
    Routing routing = Bench.run(bench.random(60, xml)).routing().orElseThrow();
    RoutingGraph graph = routing.graph();
    List<RouteTree> trees =
        routing.trees().stream().map(tree -> withAnotherOutput(tree, graph)).toList();
    List<String> codes =
        RoutingCheck.check(new Routing(routing.placement(), graph, trees)).stream()
            .map(Diagnostic::code)
            .toList();
    assertThat(codes).contains("routing.dead-branch");
    assertThat(codes.contains("routing.several-outputs")).isEqualTo(refused);
  }

  @Test
  void everyOptionHasItsOwnKeyAndADefaultWithinItsBounds() {
    assertThat(FlowOptions.all()).extracting(Option::key).doesNotHaveDuplicates();
    FlowOptions.all().forEach(RoutedFlowTest::assertDefaultParses);
  }

  @ParameterizedTest
  @CsvSource({
    "grid, 2x9",
    "grid, 9",
    "grid, 9x",
    "channel-width, 0",
    "channel-width, 2001",
    "route.astar-factor, -1",
    "route.astar, 1"
  })
  void aBadSettingIsReportedAtItsLine(String key, String value) {
    assertThatThrownBy(
            () -> FlowOptions.set(Options.DEFAULTS, key, value, new Location("a.kiln", 3)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.kiln:3", key);
  }

  private static <V> void assertDefaultParses(Option<V> option) {
    assertThat(option.defaultValue().map(option.type()::format).flatMap(option.type()::parse))
        .isEqualTo(option.defaultValue());
  }

  /** Adds a branch from the source to a second pin, if its class has one. */
  private static RouteTree withAnotherOutput(RouteTree tree, RoutingGraph graph) {
    if (tree.size() == 0 || graph.capacity(tree.nodes()[0]) == 1) {
      return tree;
    }
    int first = graph.firstEdge(tree.nodes()[0]);
    int edge = graph.target(first) == tree.nodes()[1] ? first + 1 : first;
    return new RouteTree(
        append(tree.nodes(), graph.target(edge)),
        append(tree.parents(), 0),
        append(tree.switches(), graph.switchOf(edge)),
        append(tree.sinkIndices(), -1));
  }

  private static int[] append(int[] values, int value) {
    return IntStream.concat(Arrays.stream(values), IntStream.of(value)).toArray();
  }
}
