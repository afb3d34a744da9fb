package org.kilneda.flow.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kilneda.core.check.ConnectionCheck;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.timing.EndpointSlack;

/**
 * Runs random designs on random fabrics. Each pair must be implemented, its files must read back,
 * the netlist that its wires make must behave as the source does, and its flip-flops must be timed
 * on the right edges. A pair that fails leaves its files behind.
 *
 * <p>{@code -Dkiln.pairs=2000} runs more, and {@code -Dkiln.firstPair=N} starts elsewhere.
 */
class RandomPairsTest {
  private static final int STIMULI = 200;

  /** Chains that fit the smallest device only one at a time; and pins that swap by way of a LUT. */
  private static final List<Integer> RARE_PAIRS = List.of(1134, 1463);

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  private Path folder;

  static IntStream pairs() {
    int first = Integer.getInteger("kiln.firstPair", 0);
    return IntStream.concat(
            IntStream.range(first, first + Integer.getInteger("kiln.pairs", 100)),
            RARE_PAIRS.stream().mapToInt(pair -> pair))
        .distinct();
  }

  @ParameterizedTest(name = "pair {0}")
  @MethodSource("pairs")
  void isImplementedAndTimed(int pair) throws IOException {
    Random random = new Random(new SplittableRandom(pair).nextLong());
    RandomFabric fabric = new RandomFabric(random);
    RandomDesign design = new RandomDesign(random, fabric);
    RunRequest request =
        RunRequest.of(write("top.blif", design.toBlif()), DiagnosticSink.IGNORE)
            .withArchitecture(write("arch.xml", fabric.toXml()).toString())
            .withInput(InputRole.SDC, write("top.sdc", design.toSdc()))
            .withOptions(optionsOf(random))
            .with(CommonOptions.SEED, pair);

    RunResult made = Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
    RunResult stored = storeAndReadBack(made);

    assertThat(stored.criticalPathNs()).isEqualTo(made.criticalPathNs());
    assertSameBehaviour(design.cells(), Rebuild.of(stored.routing().orElseThrow()), random);
    assertThat(ConnectionCheck.check(stored.routing().orElseThrow(), Location.NONE)).isEmpty();
    assertEdges(design, stored);
  }

  /** Returns the defaults in two of five pairs. */
  private static Options optionsOf(Random random) {
    List<String> placers = List.copyOf(Flow.placers().keySet());
    Map<String, String> changes =
        new TreeMap<>(
            Map.of(
                "flow", random.nextBoolean() ? "textbook" : "stochastic",
                "placer", placers.get(random.nextInt(placers.size())),
                "channel-width", "min",
                "objective", "wirelength",
                "pack.guided", "on"));
    Options options = Options.DEFAULTS;
    for (String key : changes.keySet()) {
      if (random.nextInt(6) == 0) {
        options = FlowOptions.set(options, key, changes.get(key), Location.NONE);
      }
    }
    return options;
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private RunResult storeAndReadBack(RunResult made) {
    RunRequest request = made.request();
    Path results = folder.resolve("results");
    ResultFolder.prepare(results, request).write(made);
    for (Stage stage : Stage.values()) {
      request =
          request.withInput(
              InputRole.replacing(stage), ResultFolder.fileOf(results, request, stage));
    }
    return Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
  }

  /** Flip-flops that nothing observes are swept away; output pads are not. */
  private static void assertSameBehaviour(List<Cell> source, List<Cell> built, Random random) {
    List<String> pads = namesOf(source, ".input");
    assertThat(namesOf(built, ".output"))
        .containsExactlyInAnyOrderElementsOf(namesOf(source, ".output"));
    Simulation expected = new Simulation(source);
    Simulation actual = new Simulation(built);
    for (int step = 0; step < STIMULI; step++) {
      String pad = pads.get(random.nextInt(pads.size()));
      boolean level = random.nextBoolean();
      expected.set(pad, level);
      actual.set(pad, level);
      assertThat(expected.probes()).as("step %d", step).containsAllEntriesOf(actual.probes());
    }
  }

  private static List<String> namesOf(List<Cell> cells, String model) {
    return cells.stream().filter(cell -> cell.model().equals(model)).map(Cell::name).toList();
  }

  private static void assertEdges(RandomDesign design, RunResult result) {
    Map<String, Double> slacks =
        result.timing(Check.SETUP).endpoints().stream()
            .collect(Collectors.toMap(end -> end.end().name(), EndpointSlack::slackNs, Math::min));
    IntStream.range(0, result.circuit().atomCount())
        .mapToObj(result.circuit()::atomName)
        .filter(design.allowedNs()::containsKey)
        .forEach(
            register ->
                assertThat(slacks.get(register + ".D[0]"))
                    .as("the slack at %s", register)
                    .isCloseTo(
                        design.allowedNs().get(register), within(RandomDesign.PERIOD_NS / 10)));
  }
}
