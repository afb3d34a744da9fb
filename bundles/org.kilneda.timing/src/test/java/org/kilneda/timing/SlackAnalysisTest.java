package org.kilneda.timing;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.timing.ClockedCircuit.Clocking;
import org.kilneda.timing.SlackOracle.Timed;

/** From the text of random constraints to setup and hold slack, all equals path enumeration. */
class SlackAnalysisTest {
  private static final int CIRCUITS = 40;

  private record Case(
      String label,
      Circuit circuit,
      DelayModel model,
      CheckPlan plan,
      float[] delayNs,
      List<Timed> paths) {
    /** The tests share their cases, since to enumerate the paths takes longer than all else. */
    private static final Map<List<Object>, Case> MADE = new HashMap<>();

    static Case of(Clocking clocking, Check check, int seed) {
      return MADE.computeIfAbsent(
          List.of(clocking, check, seed), key -> make(clocking, check, seed));
    }

    private static Case make(Clocking clocking, Check check, int seed) {
      Random random = new Random(seed);
      Circuit circuit = ClockedCircuit.withFallingEdges(clocking, random);
      PinDelays delays = PinDelays.random(circuit, random);
      RandomSdc sdc = new RandomSdc(circuit, random);
      TimingConstraints constraints =
          SdcReader.parse("t.sdc", sdc.text(), circuit, ClockRules.STANDARD, DiagnosticSink.IGNORE);
      TimingGraph graph = TimingGraph.of(circuit, constraints, DiagnosticSink.IGNORE);
      return new Case(
          check + ", seed " + seed + "\n" + sdc.text(),
          circuit,
          delays.on(graph),
          new CheckPlan(graph, constraints, check),
          delays.connectionNs(),
          new SlackOracle(circuit, delays, sdc, check).paths());
    }

    <K> Map<K, Double> leastBy(Function<Timed, K> key) {
      return paths.stream().collect(toMap(key, Timed::slackNs, Math::min));
    }
  }

  @ParameterizedTest
  @EnumSource(Clocking.class)
  void slackByEndpointAndByClocksIsThatOfTheWorstPath(Clocking clocking) {
    int endpoints = 0;
    for (int i = 0; i < 2 * CIRCUITS; i++) {
      Case given = Case.of(clocking, Check.values()[i % 2], i / 2);
      CheckResult result = SlackAnalysis.run(given.model(), given.plan(), given.delayNs(), 5);

      Map<Integer, Double> byEnd =
          result.endpoints().stream()
              .collect(toMap(slack -> slack.end().pin(), EndpointSlack::slackNs, Math::min));
      assertThat(byEnd).as(given.label()).isEqualTo(given.leastBy(Timed::end));
      Map<String, Double> byClocks =
          result.clockPairs().stream()
              .collect(
                  toMap(
                      path -> path.launch().clock() + path.capture().clock(),
                      TimingPath::marginNs));
      assertThat(byClocks)
          .as(given.label())
          .isEqualTo(given.leastBy(path -> path.launch() + path.capture()));
      result.endpoints().forEach(slack -> assertIsReal(slack.path(), given));
      endpoints += byEnd.size();
    }
    assertThat(endpoints).isGreaterThan(2 * CIRCUITS);
  }

  @ParameterizedTest
  @EnumSource(Check.class)
  void theWorstPathToAnyPinIsFoundOnDemand(Check check) {
    for (int seed = 0; seed < CIRCUITS; seed++) {
      Case given = Case.of(Clocking.SEVERAL, check, seed);
      WorstPaths worst = new WorstPaths(given.model(), given.plan(), given.delayNs());
      Map<Integer, Double> expected = given.leastBy(Timed::end);
      for (int pin = 0; pin < given.circuit().pinCount(); pin++) {
        Optional<TimingPath> path = worst.to(pin);
        assertThat(path.map(TimingPath::marginNs))
            .as(given.label())
            .isEqualTo(Optional.ofNullable(expected.get(pin)));
        path.ifPresent(found -> assertIsReal(found, given));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Clocking.class)
  void theWorstFewPathsThroughAPinAreThoseThatEnumerationFinds(Clocking clocking) {
    for (int i = 0; i < CIRCUITS; i++) {
      Case given = Case.of(clocking, Check.values()[i % 2], i / 2);
      int pin =
          given.paths().isEmpty() ? 0 : given.paths().get(i % given.paths().size()).pins().get(1);
      PathSet selection =
          new PathSet(
              PathEnd.ANYWHERE, List.of(new PathEnd(List.of(), List.of(pin))), PathEnd.ANYWHERE);

      List<TimingPath> found =
          new WorstPaths(given.model(), given.plan(), given.delayNs()).among(selection, 3, 1000);

      found.forEach(path -> assertIsReal(path, given));
      Map<Integer, List<Double>> expected = new TreeMap<>();
      Set<List<Object>> seen = new HashSet<>();
      given.paths().stream()
          .filter(path -> path.pins().contains(pin))
          .sorted(Comparator.comparingDouble(Timed::slackNs))
          .filter(path -> seen.add(List.of(path.pins(), path.launch(), path.capture())))
          .forEach(
              path ->
                  expected
                      .computeIfAbsent(path.end(), end -> new ArrayList<>())
                      .add(path.slackNs()));
      expected.replaceAll((end, slacks) -> slacks.subList(0, Math.min(3, slacks.size())));
      assertThat(
              found.stream()
                  .collect(
                      Collectors.groupingBy(
                          TimingPath::endPin,
                          Collectors.mapping(TimingPath::marginNs, Collectors.toList()))))
          .as(given.label())
          .isEqualTo(expected);
    }
  }

  @Test
  void onlyTimedConnectionsAreCriticalAndAViolatedWorstPathFully() {
    int violations = 0;
    for (int seed = 0; seed < CIRCUITS; seed++) {
      Case given = Case.of(Clocking.SEVERAL, Check.SETUP, seed);
      float[] criticality = new float[given.delayNs().length];
      new StaticTimer(given.model(), given.plan()).update(given.delayNs(), criticality);

      Set<Integer> timed = new HashSet<>();
      given.paths().forEach(path -> timed.addAll(path.pins().subList(1, path.pins().size())));
      assertThat(IntStream.range(0, criticality.length).filter(pin -> criticality[pin] != 0))
          .as(given.label())
          .allMatch(timed::contains);
      for (TimingPath path :
          SlackAnalysis.run(given.model(), given.plan(), given.delayNs(), 1).clockPairs()) {
        if (path.marginNs() < 0) {
          violations++;
          assertThat(path.sinkPins(given.circuit()))
              .as(given.label())
              .allMatch(pin -> criticality[pin] > 0.9999f);
        }
      }
    }
    assertThat(violations).isGreaterThan(CIRCUITS);
  }

  private static void assertIsReal(TimingPath path, Case given) {
    List<Integer> pins = path.steps().stream().map(TimingPath.Step::pin).toList();
    assertThat(given.paths())
        .as(given.label())
        .contains(new Timed(pins, path.launch().clock(), path.capture().clock(), path.marginNs()));
  }
}
