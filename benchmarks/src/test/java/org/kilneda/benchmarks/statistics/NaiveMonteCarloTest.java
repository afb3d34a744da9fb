package org.kilneda.benchmarks.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.Flow;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.variation.Variations;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.SampledChips;
import org.kilneda.timing.statistical.StatisticalAnalysis;

/** On a routed design, batched sampling and the analysis agree with the plain loop. */
class NaiveMonteCarloTest {
  private static final int SAMPLES = 4000;
  private static final Routing ROUTING =
      Flow.run(
              RunRequest.of(
                  Path.of(System.getProperty("kiln.root"), "examples/gcd.blif"),
                  DiagnosticSink.IGNORE),
              Progress.SILENT,
              DiagnosticSink.IGNORE)
          .routing()
          .orElseThrow();

  @ParameterizedTest
  @ValueSource(strings = {"default", "0,0,0.1", "0,0.1,0", "perez", "sivaswamy"})
  void allThreeFindTheSameMoments(String model) {
    Subject subject = Subject.of(ROUTING, Variations.builtIn(model), SAMPLES);
    NaiveMonteCarlo naive = new NaiveMonteCarlo(subject.varied(), subject.plan(), 7);
    double[] delaysNs = DoubleStream.generate(naive::nextDelayNs).limit(SAMPLES).toArray();
    double meanNs = Arrays.stream(delaysNs).average().orElseThrow();
    double sigmaNs =
        Math.sqrt(Arrays.stream(delaysNs).map(ns -> (ns - meanNs) * (ns - meanNs)).sum() / SAMPLES);

    SampledChips chips = subject.monteCarlo(MonteCarlo.Draws.GAUSSIAN).run(subject.varied());
    Gaussian analysed = new StatisticalAnalysis(subject.varied()).criticalDelay();

    assertThat(chips.meanNs().value()).isCloseTo(meanNs, within(0.08 * sigmaNs));
    assertThat(chips.sigmaNs().value()).isCloseTo(sigmaNs, withinPercentage(5));
    assertThat(analysed.meanNs()).isCloseTo(meanNs, withinPercentage(1));
    assertThat(analysed.sigmaNs()).isCloseTo(sigmaNs, withinPercentage(10));
  }
}
