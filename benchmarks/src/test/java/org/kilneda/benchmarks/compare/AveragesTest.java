package org.kilneda.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The means, and the verdicts drawn from figures. */
class AveragesTest {
  @Test
  void theMedianIgnoresAnOutlier() {
    assertThat(Averages.median(90, 1, 2)).isEqualTo(2);
    assertThat(Averages.median(4, 1, 90, 2)).isEqualTo(3);
    assertThat(Averages.median(Double.NaN)).isNaN();
  }

  @Test
  void oppositeRatiosCancelInTheGeometricMean() {
    assertThat(Averages.geometricMean(4, 0.25)).isCloseTo(1, within(1e-12));
    assertThat(Averages.geometricMean(2, Double.NaN, 8)).isCloseTo(4, within(1e-12));
    assertThat(Averages.geometricMean()).isNaN();
  }

  @Test
  void theTableSaysWhenAMeanLeavesOutAFailedCircuit() {
    List<Comparison> results = List.of(against100(quality(50, 100)), against100(new Figures()));

    assertThat(new RatioTable(false, false, false, false).means(results))
        .isEqualToNormalizingWhitespace("geometric mean 0.500 1.000 - - over circuits 1 1 0 0");
  }

  @ParameterizedTest
  @CsvSource({"100.4, 99.6, true", "100.6, 100, false", "100, 99.4, false", "100, NaN, false"})
  void theJudgeAllowsHalfAPerCent(double wirelength, double pathNs, boolean agrees) {
    assertThat(Judgement.of(quality(wirelength, pathNs), quality(100, 100)).agrees())
        .isEqualTo(agrees);
  }

  private static Comparison against100(Figures kiln) {
    Reference reference = new Reference("circuit", 10, quality(100, 100));
    return new Comparison(reference, kiln, reference.figures(), Optional.empty(), List.of());
  }

  private static Figures quality(double wirelength, double pathNs) {
    return new Figures().set(Metric.WIRELENGTH, wirelength).set(Metric.CRITICAL_PATH, pathNs);
  }
}
