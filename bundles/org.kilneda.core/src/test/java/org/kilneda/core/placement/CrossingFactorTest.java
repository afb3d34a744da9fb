package org.kilneda.core.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The factor q is the one that VPR uses. */
class CrossingFactorTest {
  @ParameterizedTest
  @CsvSource({
    "2, 1",
    "3, 1",
    "4, 1.0828",
    "7, 1.2823",
    "10, 1.4493",
    "11, 1.4974",
    "13, 1.5937",
    "15, 1.6899",
    "22, 1.9652",
    "30, 2.2334",
    "49, 2.7671",
    "50, 2.7933",
    "100, 4.1013"
  })
  void matchesThePublishedTable(int terminals, double q) {
    assertThat(BoundingBoxCost.crossingFactor(terminals)).isCloseTo(q, within(1e-4));
  }

  @Test
  void risesInSmallSteps() {
    for (int terminals = 3; terminals < 200; terminals++) {
      assertThat(
              BoundingBoxCost.crossingFactor(terminals + 1)
                  - BoundingBoxCost.crossingFactor(terminals))
          .isBetween(0.02, 0.09);
    }
  }
}
