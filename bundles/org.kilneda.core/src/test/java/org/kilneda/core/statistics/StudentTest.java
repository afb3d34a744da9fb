package org.kilneda.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the printed table. */
class StudentTest {
  @ParameterizedTest
  @CsvSource({
    "0.95, 1, 12.706",
    "0.95, 2, 4.303",
    "0.95, 9, 2.262",
    "0.99, 10, 3.169",
    "0.80, 5, 1.476",
    "0.95, 1000, 1.962"
  })
  void theQuantilesAreThoseOfTheTable(double share, int freedom, double expected) {
    assertThat(Student.quantile(share, freedom)).isCloseTo(expected, within(5e-4));
  }
}
