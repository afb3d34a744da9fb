package org.kilneda.route;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The prediction against overuse that decays at a known rate. */
class ConvergencePredictorTest {
  @ParameterizedTest
  @CsvSource({
    "0.8, 0.5, false",
    "0.995, 0.5, true",
    "1, 0.5, true",
    "1, 0.05, false",
    "0.8, 0.9, true"
  })
  void aWidthIsGivenUpIfOveruseWouldOutlastTheRounds(
      double decay, double utilization, boolean isHopeless) {
    ConvergencePredictor predictor = new ConvergencePredictor(100);
    boolean gaveUp = false;
    for (int round = 0; round < 20; round++) {
      predictor.record((int) (10_000 * Math.pow(decay, round)), utilization);
      gaveUp |= predictor.isHopeless();
    }

    assertThat(gaveUp).isEqualTo(isHopeless);
  }
}
