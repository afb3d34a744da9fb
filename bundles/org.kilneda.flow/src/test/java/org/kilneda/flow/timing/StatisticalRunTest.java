package org.kilneda.flow.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.option.Options;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.YieldResult;
import org.kilneda.formats.variation.Variations;
import org.kilneda.place.PlaceOptions;
import org.kilneda.route.Router;
import org.kilneda.route.RoutingProblem;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.WireDelays;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.Interconnect;
import org.kilneda.timing.statistical.StatisticalTimer;
import org.kilneda.timing.statistical.VarianceShare;
import org.kilneda.timing.statistical.VariationField;

/** Statistical timing of packed, placed and routed designs. */
class StatisticalRunTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root"), "examples");
  private static final RunRequest GCD =
      RunRequest.of(EXAMPLES.resolve("gcd.blif"), DiagnosticSink.IGNORE);

  @TempDir private Path folder;

  private static RunResult run(RunRequest request) {
    return Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
  }

  private RunRequest withVariation(RunRequest request, String text) throws IOException {
    return request.withInput(
        InputRole.VARIATION,
        Files.writeString(folder.resolve("t.variation"), "version = 1\n" + text));
  }

  @ParameterizedTest
  @EnumSource(Stage.class)
  void globalVariationScalesTheNominalDelayAfterEachStage(Stage stage) {
    YieldResult found =
        run(GCD.with(YieldOptions.MODEL, "0.1,0,0").with(FlowOptions.STOP_AFTER, stage))
            .statistics()
            .orElseThrow();

    assertThat(found.criticalDelay().meanNs())
        .isPositive()
        .isCloseTo(found.nominalNs(), withinPercentage(1e-3));
    assertThat(found.criticalDelay().sigmaNs())
        .isCloseTo(0.1 * found.nominalNs(), withinPercentage(1e-3));
    assertThat(found.varianceShares()).containsExactly(new VarianceShare("process", 1, 0, 0));
    assertThat(found.share()).isEmpty();
  }

  @Test
  void zeroVariationIsStaticTimingToTheLastBit() {
    RunResult result = run(GCD.with(YieldOptions.MODEL, "0,0,0").with(FlowOptions.PERIOD, 50.0));
    YieldResult found = result.statistics().orElseThrow();

    assertThat(found.criticalDelay())
        .isEqualTo(new Gaussian(result.criticalPathNs().orElseThrow(), 0));
    assertThat(found.share()).hasValue(1);
    assertThat(found.endpoints())
        .isNotEmpty()
        .allMatch(end -> end.slack().equals(new Gaussian(end.nominal().slackNs(), 0)));
  }

  @Test
  void aChainHasTheSumOfItsElementsVariances() throws IOException {
    StringBuilder blif = new StringBuilder(".model chain\n.inputs n0\n.outputs n30\n");
    IntStream.range(0, 30).forEach(i -> blif.append(".names n" + i + " n" + (i + 1) + "\n0 1\n"));
    RunRequest chain =
        RunRequest.of(
            Files.writeString(folder.resolve("chain.blif"), blif + ".end\n"),
            DiagnosticSink.IGNORE);
    RunResult result =
        run(
            withVariation(
                chain.withArchitecture("classic"),
                "cell = 100\n[source a]\nglobal = 0.03\nspatial = 0.04\nlocal = 0.2\n"));
    TimingGraph graph = TimingGraph.of(result.circuit(), DiagnosticSink.IGNORE);
    DelayElements elements =
        DelayElements.of(graph, Check.SETUP, Interconnect.routed(result.routing().orElseThrow()));
    double squares = 0;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      double scale = graph.isConnection(arc) ? 1 : elements.arcNs(arc);
      for (int at = elements.into(graph.to(arc));
          at != DelayElements.NONE;
          at = elements.parent(at)) {
        squares += Math.pow(scale * elements.nominalNs(at), 2);
      }
    }
    double nominalNs = result.criticalPathNs().orElseThrow();
    double variance = Math.pow(0.05 * nominalNs, 2) + 0.04 * squares;

    YieldResult found = result.statistics().orElseThrow();
    assertThat(found.criticalDelay().meanNs()).isEqualTo(nominalNs);
    assertThat(found.criticalDelay().sigmaNs())
        .isCloseTo(Math.sqrt(variance), withinPercentage(1e-3));
    assertThat(found.varianceShares().get(0).local())
        .isCloseTo(0.04 * squares / variance, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource(Check.class)
  void theElementsOfEachConnectionAddUpToItsDelayAndSinksShareThem(Check check) {
    RunResult result = run(GCD);
    TimingGraph graph = TimingGraph.of(result.circuit(), DiagnosticSink.IGNORE);
    DelayElements elements =
        DelayElements.of(graph, check, Interconnect.routed(result.routing().orElseThrow()));
    List<Integer> switches = new ArrayList<>();

    for (int arc : IntStream.range(0, graph.arcCount()).filter(graph::isConnection).toArray()) {
      float sumNs = 0;
      for (int at = elements.into(graph.to(arc));
          at != DelayElements.NONE;
          at = elements.parent(at)) {
        sumNs += elements.nominalNs(at);
        if (elements.kind(at) == ElementKind.SWITCH) {
          switches.add(at);
        }
      }
      assertThat(sumNs).isCloseTo(elements.arcNs(arc), within(1e-5f));
    }
    assertThat(new HashSet<>(switches)).hasSizeLessThan(switches.size());
  }

  @Test
  void aUniformSpeedMapSlowsEveryDelay() throws IOException {
    StringBuilder rows = new StringBuilder();
    IntStream.range(0, 144).forEach(tile -> rows.append(tile / 12 + "," + tile % 12 + ",0.25\n"));
    Files.writeString(folder.resolve("map.csv"), rows);

    RunResult result =
        run(
            withVariation(
                GCD.with(FlowOptions.GRID, new GridSize(12, 12)), "[speed-map]\nfile = map.csv\n"));

    assertThat(result.statistics().orElseThrow().criticalDelay().meanNs())
        .isCloseTo(1.25 * result.criticalPathNs().orElseThrow(), withinPercentage(1e-3));
  }

  @Test
  void aRepairedCorrelationIsWarnedOfOnItsSource() throws IOException {
    List<Diagnostic> warnings = new ArrayList<>();
    RunRequest request =
        withVariation(
            GCD.with(FlowOptions.GRID, new GridSize(12, 12)),
            "cell = 1\n[source a]\nspatial = 0.1\ncorrelation = linear\nlength = 1.5\n");

    Flow.run(request, Progress.SILENT, warnings::add);

    assertThat(warnings)
        .extracting(Diagnostic::code, found -> found.location().line())
        .containsExactly(tuple("variation.repaired", 3));
  }

  @Test
  void placingByStatisticalWeightsShortensThePeriodAtTheTargetYield() {
    RunRequest request =
        GCD.withArchitecture("classic")
            .with(YieldOptions.SSTA, true)
            .with(FlowOptions.STOP_AFTER, Stage.PLACE);
    ToDoubleFunction<RunRequest> periodNs =
        one -> run(one).statistics().orElseThrow().criticalDelay().quantileNs(0.99865);
    RunRequest weighted = request.with(PlaceOptions.WEIGHTS, PlaceOptions.Weights.STATISTICAL);

    assertThat(periodNs.applyAsDouble(weighted))
        .isLessThan(periodNs.applyAsDouble(request.with(PlaceOptions.TIMING_TRADEOFF, 0.0)))
        .isNotEqualTo(periodNs.applyAsDouble(request));
  }

  @Test
  void theRouterTakesStatisticalWeightsInPlaceOfSlack() {
    RunResult placed =
        run(GCD.withArchitecture("classic").with(FlowOptions.STOP_AFTER, Stage.PLACE));
    Placement placement = placed.placement().orElseThrow();
    TimingGraph graph = TimingGraph.of(placed.circuit(), DiagnosticSink.IGNORE);
    CheckPlan plan =
        new CheckPlan(graph, TimingConstraints.defaults(placed.circuit()), Check.SETUP);
    VariationField field =
        VariationField.over(
            Variations.builtIn("default"),
            placed.device().width(),
            placed.device().height(),
            DiagnosticSink.IGNORE);
    ConnectionWeights timer =
        new StatisticalTimer(
            delayNs ->
                DelayElements.of(graph, Check.SETUP, Interconnect.estimated(placement, delayNs)),
            plan,
            field,
            0.2,
            0.99865);
    ToDoubleFunction<ConnectionWeights> periodWith =
        weights -> {
          RoutingProblem problem =
              new RoutingProblem(placement, weights, Options.DEFAULTS, Progress.SILENT);
          float[] delayNs =
              WireDelays.of(
                  Router.route(problem, GraphGenerator.generate(placed.device(), 8)).orThrow());
          return timer.update(delayNs, new float[delayNs.length]);
        };

    assertThat(periodWith.applyAsDouble(timer))
        .isLessThan(periodWith.applyAsDouble(ConnectionWeights.NONE));
  }
}
