package org.kilneda.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.formats.variation.Variations;
import org.kilneda.timing.ClockedCircuit.Clocking;
import org.kilneda.timing.statistical.AffineAnalysis;
import org.kilneda.timing.statistical.Criticality;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.DelayRange;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.SampledChips;
import org.kilneda.timing.statistical.StatisticalAnalysis;
import org.kilneda.timing.statistical.VariationField;
import org.kilneda.timing.statistical.VariedGraph;

/** On random circuits under random constraints, the analyses of variation agree with oracles. */
class ConstrainedVariationTest {
  private static final int CIRCUITS = 20;
  private static final Map<Check, List<Case>> CASES = new EnumMap<>(Check.class);
  private static final Workers ONE_THREAD = new Workers(1, Progress.SILENT);

  private record Case(String label, DelayModel model, CheckPlan plan, float[] delayNs) {
    static Case of(Clocking clocking, Check check, int seed) {
      Random random = new Random(seed);
      Circuit circuit = ClockedCircuit.withFallingEdges(clocking, random);
      PinDelays delays = PinDelays.random(circuit, random);
      String sdc = new RandomSdc(circuit, random).text();
      TimingConstraints constraints =
          SdcReader.parse("t.sdc", sdc, circuit, ClockRules.STANDARD, DiagnosticSink.IGNORE);
      TimingGraph graph = TimingGraph.of(circuit, constraints, DiagnosticSink.IGNORE);
      return new Case(
          check + ", seed " + seed + "\n" + sdc,
          delays.on(graph),
          new CheckPlan(graph, constraints, check),
          delays.connectionNs());
    }

    Case checking(Check other) {
      return new Case(
          label, model, new CheckPlan(model.graph(), plan.constraints(), other), delayNs);
    }

    VariedGraph under(String sigmas) {
      return new VariedGraph(
          DelayElements.lumped(model, delayNs),
          plan,
          VariationField.beforePlacement(Variations.builtIn(sigmas)));
    }

    CheckResult nominal() {
      return SlackAnalysis.run(model, plan, delayNs, 5);
    }
  }

  /** Returns the cases of a check that have a path to time. */
  private static List<Case> cases(Check check) {
    return CASES.computeIfAbsent(check, ConstrainedVariationTest::makeCases);
  }

  private static List<Case> makeCases(Check check) {
    List<Case> cases =
        Arrays.stream(Clocking.values())
            .flatMap(
                clocking ->
                    IntStream.range(0, CIRCUITS).mapToObj(seed -> Case.of(clocking, check, seed)))
            .filter(given -> !given.nominal().worstPaths().isEmpty())
            .toList();
    assertThat(cases).hasSizeGreaterThan(3 * CIRCUITS);
    return cases;
  }

  private static MonteCarlo monteCarlo(int samples, MonteCarlo.Draws draws) {
    return new MonteCarlo(samples, 1, draws, ONE_THREAD);
  }

  @ParameterizedTest
  @EnumSource(Check.class)
  void withoutVariationEveryAnalysisIsStaticTiming(Check check) {
    for (Case given : cases(check)) {
      VariedGraph varied = given.under("0,0,0");
      StatisticalAnalysis analysis = new StatisticalAnalysis(varied);
      CheckResult nominal = given.nominal();
      TimingGraph graph = varied.graph();
      Map<Integer, Gaussian> byPin = new HashMap<>();
      for (int end = 0; end < graph.endpoints().size(); end++) {
        int pin = graph.pinOf(graph.endpoints().nodes()[end]);
        analysis.slackAt(end).ifPresent(slack -> byPin.put(pin, slack));
      }

      assertThat(byPin)
          .as(given.label())
          .isEqualTo(
              nominal.endpoints().stream()
                  .collect(
                      Collectors.toMap(
                          slack -> slack.end().pin(), slack -> new Gaussian(slack.slackNs(), 0))));
      assertThat(analysis.worstSlack())
          .contains(new Gaussian(nominal.worstSlackNs().orElseThrow(), 0));
      double delayNs = analysis.criticalDelay().meanNs();
      assertThat(nominal.worstPaths())
          .as(given.label())
          .anyMatch(path -> path.periodNs() == delayNs);
      assertThat(monteCarlo(2, MonteCarlo.Draws.GAUSSIAN).run(varied).range())
          .isEqualTo(new DelayRange(delayNs, delayNs));
    }
  }

  @ParameterizedTest
  @EnumSource(Check.class)
  void momentsAreThoseOfMonteCarlo(Check check) {
    for (Case given : cases(check)) {
      VariedGraph varied = given.under("0.03,0.02,0.08");
      Gaussian delay = new StatisticalAnalysis(varied).criticalDelay();
      SampledChips chips = monteCarlo(5000, MonteCarlo.Draws.GAUSSIAN).run(varied);

      assertThat(delay.meanNs())
          .as(given.label())
          .isCloseTo(chips.meanNs().value(), within(0.1 * delay.sigmaNs() + 1e-5));
      assertThat(delay.sigmaNs())
          .as(given.label())
          .isCloseTo(chips.sigmaNs().value(), within(0.07 * delay.sigmaNs() + 1e-5));
    }
  }

  @Test
  void theYieldOfSetupAndHoldTogetherIsThatOfMonteCarlo() {
    int contested = 0;
    for (int seed = 0; seed < 55 * CIRCUITS; seed++) {
      Case given = Case.of(Clocking.ONE, Check.SETUP, seed);
      VariedGraph setup = given.under("0.25,0,0.02");
      VariedGraph hold = given.checking(Check.HOLD).under("0.25,0,0.02");
      double share = new StatisticalAnalysis(setup).shareWith(new StatisticalAnalysis(hold));
      MonteCarlo chips = monteCarlo(2000, MonteCarlo.Draws.GAUSSIAN);

      assertThat(share)
          .as("seed " + seed)
          .isCloseTo(
              SampledChips.yieldOf(List.of(chips.run(setup), chips.run(hold))).value(),
              within(0.05));
      contested += share > 0.1 && share < 0.9 ? 1 : 0;
    }
    assertThat(contested).isGreaterThan(5);
  }

  @Test
  void criticalitiesAddUpToOneAcrossEveryCut() {
    for (Case given : cases(Check.SETUP)) {
      VariedGraph varied = given.under("0.03,0.02,0.2");
      StatisticalAnalysis analysis = new StatisticalAnalysis(varied);
      TimingGraph graph = varied.graph();
      for (Criticality criticality :
          List.of(
              analysis.criticalityByTightness(), analysis.criticalityBySampling(1, ONE_THREAD))) {
        // Nodes are in topological order, so the first few are one side of a cut.
        for (int border = 0; border <= graph.nodeCount(); border++) {
          assertThat(acrossCut(graph, criticality, border))
              .as(given.label())
              .isCloseTo(1, within(1e-4));
        }
      }
    }
  }

  private static double acrossCut(TimingGraph graph, Criticality criticality, int border) {
    return IntStream.range(0, graph.arcCount())
            .filter(arc -> graph.from(arc) < border && graph.to(arc) >= border)
            .mapToDouble(criticality::ofArc)
            .sum()
        + Arrays.stream(graph.startpoints().nodes())
            .filter(node -> node >= border)
            .mapToDouble(criticality::ofNode)
            .sum()
        + Arrays.stream(graph.endpoints().nodes())
            .filter(node -> node < border)
            .mapToDouble(criticality::ofNode)
            .sum();
  }

  @Test
  void arcsAndPathsAreAsCriticalAsMonteCarloFindsThem() {
    for (Case given : cases(Check.SETUP)) {
      VariedGraph varied = given.under("0.03,0.02,0.2");
      Criticality sampled = new StatisticalAnalysis(varied).criticalityBySampling(1, ONE_THREAD);
      Criticality frequencies = monteCarlo(5000, MonteCarlo.Draws.GAUSSIAN).criticality(varied);

      for (int arc = 0; arc < varied.graph().arcCount(); arc++) {
        assertThat(sampled.ofArc(arc))
            .as(given.label())
            .isCloseTo(frequencies.ofArc(arc), within(0.05f));
      }
      for (TimingPath path : given.nominal().worstPaths()) {
        assertThat(sampled.ofPath(path)).isCloseTo(frequencies.ofPath(path), within(0.05));
      }
    }
  }

  @Test
  void underSlightVariationALoneWorstPathIsAlwaysCritical() {
    int lone = 0;
    for (Case given : cases(Check.SETUP)) {
      StatisticalAnalysis analysis = new StatisticalAnalysis(given.under("0,0,0.00001"));
      TimingPath worst = given.nominal().worstPaths().get(0);
      double share = analysis.criticalityByTightness().ofPath(worst);

      assertThat(analysis.criticalityBySampling(1, ONE_THREAD).ofPath(worst))
          .isCloseTo(share, within(0.05));
      lone += share == 1 ? 1 : 0;
    }
    assertThat(lone).isGreaterThan(3 * CIRCUITS);
  }

  @Test
  void theSafeAffineRangeEnclosesEveryChipWithinTheBounds() {
    for (Case given : cases(Check.SETUP)) {
      VariedGraph varied = given.under("0.1,0.05,0");
      DelayRange safe = AffineAnalysis.range(varied, AffineAnalysis.Max.SAFE);
      DelayRange sampled = monteCarlo(1000, MonteCarlo.Draws.UNIFORM).run(varied).range();

      assertThat(sampled.lowNs()).as(given.label()).isGreaterThan(safe.lowNs() - 1e-4);
      assertThat(sampled.highNs()).as(given.label()).isLessThan(safe.highNs() + 1e-4);
      assertThat(AffineAnalysis.range(varied, AffineAnalysis.Max.CENTRE).centreNs())
          .isCloseTo(varied.nominalNs(), within(1e-4));
    }
  }
}
