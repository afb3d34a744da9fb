package org.kilneda.timing.statistical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.core.variation.Correlation;
import org.kilneda.core.variation.SpeedMap;

/** The arithmetic gives what pencil and paper give. */
class ClosedFormsTest {
  private static CanonicalForm form(float meanNs, float first, float second) {
    CanonicalForm form = new CanonicalForm(4, 0);
    form.set(new CanonicalForm(4, 0), meanNs);
    form.addShared(new float[] {first, second, 0, 0}, (float) Math.hypot(first, second), 1);
    return form;
  }

  @Test
  void theNormalDistributionHasItsTabulatedValues() {
    assertThat(Normal.below(1)).isCloseTo(0.841344746068543, within(1e-14));
    assertThat(Normal.below(-5)).isCloseTo(2.866515718792e-7, withinPercentage(1e-5));
    assertThat(Normal.quantile(0.975)).isCloseTo(1.959963984540, within(1e-9));
    assertThat(Normal.quantile(1e-3)).isCloseTo(-3.090232306168, within(1e-9));
    for (double x = -6; x <= 6; x += 0.1) {
      assertThat(Normal.roughlyBelow(x, Normal.density(x)))
          .isCloseTo(Normal.below(x), within(1e-7));
    }
    assertThat(Normal.bothBelow(0, 0, 0.5)).isCloseTo(1.0 / 3, within(1e-9));
    assertThat(Normal.bothBelow(1, 2, -1))
        .isCloseTo(Normal.below(1) - Normal.below(-2), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0", "0, 1, 0.6", "0.7, 2, 0.8", "-1.5, 0.5, -0.4"})
  void theMaxOfTwoCorrelatedGaussiansHasTheMomentsOfItsIntegral(
      float leadNs, float sigmaNs, float correlation) {
    float along = sigmaNs * correlation;
    float across = sigmaNs * (float) Math.sqrt(1 - correlation * correlation);
    double step = 0.02;
    double first = 0;
    double second = 0;
    for (double u = -7; u < 7; u += step) {
      for (double v = -7; v < 7; v += step) {
        double greater = Math.max(u, leadNs + along * u + across * v);
        double weight = Normal.density(u) * Normal.density(v) * step * step;
        first += weight * greater;
        second += weight * greater * greater;
      }
    }

    CanonicalForm max = form(0, 1, 0);
    max.max(form(leadNs, along, across));

    assertThat((double) max.meanNs()).isCloseTo(first, within(1e-4));
    assertThat(max.sigmaNs()).isCloseTo(Math.sqrt(second - first * first), within(1e-4));
  }

  @Test
  void aSharedPrefixOfAnyLengthCancelsWherePathsMeetAgain() {
    int stages = 10 * CanonicalForm.BUCKETS;
    CanonicalForm prefix = form(0, 0, 0);
    IntStream.rangeClosed(1, stages).forEach(variable -> prefix.addLocal(variable, 1));
    CanonicalForm one = form(0, 0, 0);
    CanonicalForm other = form(0, 0, 0);
    one.set(prefix, 0);
    other.set(prefix, 0);
    one.addLocal(stages + 1, 1);
    other.addLocal(stages + 2, 1);

    assertThat(one.max(other)).isCloseTo(0.5f, within(1e-6f));

    assertThat((double) one.meanNs()).isCloseTo(1 / Math.sqrt(Math.PI), within(1e-6));
    assertThat(one.sigmaNs()).isCloseTo(Math.sqrt(stages + 1 - 1 / Math.PI), within(1e-4));
  }

  @Test
  void sivaswamysExampleLosesNineChipsInTenThousand() {
    Gaussian delay = new Gaussian(9203.27, 913.5);

    assertThat(1e4 * (1 - delay.shareUpTo(12052.9))).isCloseTo(9.06, within(0.005));
    assertThat(delay.quantileNs(delay.shareUpTo(12052.9))).isCloseTo(12052.9, within(1e-4));
    assertThat(
            delay.bins(
                List.of(delay.quantileNs(0.4), delay.quantileNs(0.7), delay.quantileNs(0.999))))
        .containsExactly(new double[] {0.4, 0.3, 0.299, 0.001}, within(1e-9));
  }

  @Test
  void perezsThreeStagesHaveSevenTimesTheVarianceOfOneAndSamplingAgrees() {
    Correlation correlation = new Correlation(Correlation.Shape.LINEAR, 10, 0.5);
    int[] x = {0, 3, 6};
    int[] y = {0, 4, 8};
    assertThat(PathSpread.variance(x, y, correlation::at)).isCloseTo(7, within(1e-12));

    float[][] loadings = CorrelationFactor.of(correlation, 7, 9, 1).loadings();
    Random random = new Random(1);
    double squares = 0;
    for (int chip = 0; chip < 20_000; chip++) {
      double sum = 0;
      for (int component = 0; component < loadings[0].length; component++) {
        sum +=
            random.nextGaussian()
                * (loadings[0][component]
                    + loadings[3 * 9 + 4][component]
                    + loadings[6 * 9 + 8][component]);
      }
      squares += sum * sum;
    }
    assertThat(squares / 20_000).isCloseTo(7, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"20, 216", "38, 816", "41, 913", "43, 1025", "44, 1080", "48, 1312", "49, 1357"})
  void perezsProfileHasThePublishedNumberOfFastSites(int side, int fastSites) {
    double[] slowdowns = new SpeedMap.Profile(0.1, 0.5, 4, 4).slowdowns(side, side);
    double least = Arrays.stream(slowdowns).min().orElseThrow();

    assertThat(Arrays.stream(slowdowns).max()).hasValueCloseTo(0.1, within(1e-12));
    assertThat(Arrays.stream(slowdowns).filter(slowdown -> slowdown - least <= 0.2 * (0.1 - least)))
        .hasSize(fastSites);
  }

  @Test
  void leesAffineSumIsTighterThanIntervalsAndADifferenceCancels() {
    AffineForm x = new AffineForm(10, 2, 1, 0, -1);
    AffineForm y = new AffineForm(20, -3, 0, 1, 4);
    assertThat(x.range().lowNs() + y.range().lowNs()).isEqualTo(18);
    assertThat(x.range().highNs() + y.range().highNs()).isEqualTo(42);

    y.add(x, 1);
    x.add(new AffineForm(10, 2, 1, 0, -1), -1);

    assertThat(y.range()).isEqualTo(new DelayRange(24, 36));
    assertThat(x.range()).isEqualTo(new DelayRange(0, 0));
  }

  @ParameterizedTest
  @EnumSource(Correlation.Shape.class)
  void theComponentsGiveBackTheCorrelationUnlessItNeedsRepair(Correlation.Shape shape) {
    Correlation correlation = new Correlation(shape, 3, 0.1);
    CorrelationFactor factor = CorrelationFactor.of(correlation, 12, 9, 2);

    assertThat(factor.wasRepaired()).isEqualTo(shape == Correlation.Shape.LINEAR);
    for (int cell = 0; cell < 12 * 9; cell++) {
      float[] loadings = factor.loadings()[cell];
      assertThat(Vectors.dot(loadings, loadings)).isCloseTo(1, within(1e-5));
      assertThat(Vectors.dot(loadings, factor.loadings()[0]))
          .isCloseTo(
              correlation.at(2 * Math.hypot(cell / 9, cell % 9)),
              within(factor.wasRepaired() ? 0.02 : 1e-5));
    }
  }

  @Test
  void wilsonsIntervalHasItsTabulatedEnds() {
    assertThat(Estimate.ofShare(81, 263).low()).isCloseTo(0.2553, within(1e-4));
    assertThat(Estimate.ofShare(81, 263).high()).isCloseTo(0.3662, within(1e-4));
    assertThat(Estimate.ofShare(29, 29).low()).isCloseTo(0.8830, within(1e-4));
  }
}
