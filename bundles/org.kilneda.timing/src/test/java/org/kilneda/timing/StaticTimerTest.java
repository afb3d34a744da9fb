package org.kilneda.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.parallel.Workers;
import org.kilneda.timing.ClockedCircuit.Clocking;
import org.kilneda.timing.PathEnumeration.Walk;

/** Static timing equals the enumeration of all paths. */
class StaticTimerTest {
  private static final int CIRCUITS = 60;

  private record Case(
      Circuit circuit, DelayModel model, float[] delayNs, StaticTimer timer, List<Walk> walks) {
    static Case of(Clocking clocking, int seed) {
      Random random = new Random(seed);
      Circuit circuit = ClockedCircuit.of(clocking, random);
      PinDelays delays = PinDelays.random(circuit, random);
      DelayModel model = delays.on(TimingGraph.of(circuit, DiagnosticSink.IGNORE));
      StaticTimer timer = new StaticTimer(model);
      // Nothing of an earlier analysis may linger.
      timer.update(delays.setupNs(), new float[circuit.pinCount()]);
      return new Case(
          circuit, model, delays.connectionNs(), timer, PathEnumeration.of(circuit, delays));
    }

    List<TimingPath> worstPaths(int limit) {
      CheckPlan plan =
          new CheckPlan(model.graph(), TimingConstraints.defaults(circuit), Check.SETUP);
      return SlackAnalysis.run(model, plan, delayNs, limit).worstPaths();
    }
  }

  @ParameterizedTest
  @EnumSource(Clocking.class)
  void criticalityIsTheLongestPathThroughAConnectionOverTheLongestOfAll(Clocking clocking) {
    for (int seed = 0; seed < CIRCUITS; seed++) {
      Case given = Case.of(clocking, seed);
      float longestNs =
          (float) given.walks().stream().mapToDouble(Walk::delayNs).max().orElseThrow();
      float[] expected = new float[given.circuit().pinCount()];
      for (Walk walk : given.walks()) {
        for (int pin : walk.pins().subList(1, walk.pins().size())) {
          if (!given.circuit().isDriver(pin)) {
            expected[pin] = Math.max(expected[pin], walk.delayNs() / longestNs);
          }
        }
      }
      float[] criticality = new float[expected.length];
      assertThat(given.timer().update(given.delayNs(), criticality))
          .as("seed %d", seed)
          .isEqualTo(longestNs);
      assertThat(criticality).as("seed %d", seed).containsExactly(expected, within(1e-6f));
    }
  }

  @ParameterizedTest
  @EnumSource(Clocking.class)
  void theWorstPathsAreTheLongestToEachEndpointFromEachClock(Clocking clocking) {
    for (int seed = 0; seed < CIRCUITS; seed++) {
      Case given = Case.of(clocking, seed);
      Map<List<Integer>, Float> longest = new HashMap<>();
      given
          .walks()
          .forEach(
              walk ->
                  longest.merge(
                      List.of(walk.launchClock(), walk.end()), walk.delayNs(), Math::max));
      List<Float> expected = longest.values().stream().sorted(Comparator.reverseOrder()).toList();
      for (int limit : new int[] {3, Integer.MAX_VALUE}) {
        List<TimingPath> paths = given.worstPaths(limit);
        assertThat(paths.stream().map(TimingPath::delayNs).toList())
            .as("seed %d", seed)
            .isEqualTo(expected.stream().limit(limit).toList());
        paths.forEach(path -> assertIsReal(path, given.walks()));
      }
    }
  }

  @Test
  void pathCountsAreTheDiscountedSumsOverAllPaths() {
    for (int seed = 0; seed < CIRCUITS; seed++) {
      Case given = Case.of(Clocking.values()[0], seed);
      TimingGraph graph = given.model().graph();
      PathCounts counts =
          new PathCounts(
              given.model(),
              new CheckPlan(graph, TimingConstraints.defaults(given.circuit()), Check.SETUP),
              Workers.ALONE);
      double longestNs = counts.update(given.delayNs(), new float[given.circuit().pinCount()]);

      for (int arc : IntStream.range(0, graph.arcCount()).filter(graph::isConnection).toArray()) {
        int pin = graph.pinOf(graph.to(arc));
        double expected =
            given.walks().stream()
                .filter(walk -> walk.pins().lastIndexOf(pin) > 0)
                .mapToDouble(
                    walk -> Math.exp(-PathCounts.DISCOUNT * (1 - walk.delayNs() / longestNs)))
                .sum();
        assertThat(counts.pathsThrough(arc))
            .as("seed %d", seed)
            .isCloseTo(expected, within(0.03 * expected + 1e-6));
      }
    }
  }

  private static void assertIsReal(TimingPath path, List<Walk> walks) {
    List<Integer> pins = path.steps().stream().map(TimingPath.Step::pin).toList();
    assertThat(walks.stream().filter(walk -> walk.pins().equals(pins)).map(Walk::delayNs))
        .contains(path.delayNs());
    double stepsNs = path.steps().stream().mapToDouble(TimingPath.Step::delayNs).sum();
    assertThat(path.launch().latencyNs() + stepsNs + path.guardNs() - path.capture().latencyNs())
        .isEqualTo(path.delayNs());
  }
}
