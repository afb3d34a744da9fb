package org.kilneda.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The comparison of slacks notices every kind of disagreement. */
class SlacksTest {
  private static final String SUMMARY =
      """
      {"critical_path_ns": 9, "clock_pairs": [
        {"launch": "a", "capture": "a", "critical_path_ns": 0.5, "setup_slack_ns": 1.5, "hold_slack_ns": 0.3},
        {"launch": "a", "capture": "free", "critical_path_ns": 0.7}]}
      """;
  private static final String LOG =
      """
      a to a worst hold slack: 0.3004 ns
      a to a worst setup slack: 1.5 ns
      a to free worst setup slack: -0.7 ns
      """;

  @Test
  void equalSlacksAgree() throws IOException, BenchmarkFailure {
    assertThat(differences(LOG, "-0.700")).isEmpty();
  }

  @Test
  void twoPicosecondsOrAMissingPairDiffer() throws IOException, BenchmarkFailure {
    assertThat(differences(LOG, "-0.702"))
        .containsExactly("setup is -0.7 in Kiln and -0.702 in VPR");
    assertThat(differences(LOG.replace("1.5", "1.502"), "-0.700")).hasSize(1);
    assertThat(differences(LOG.replace("a to free", "b to free"), "-0.700")).hasSize(2);
  }

  @Test
  void reportsWithoutSlackAreNoAgreement() {
    assertThatThrownBy(() -> Slacks.ofVpr("", "", "")).isInstanceOf(BenchmarkFailure.class);
  }

  private static List<String> differences(String log, String worst)
      throws IOException, BenchmarkFailure {
    Slacks vpr =
        Slacks.ofVpr(
            log, "slack (VIOLATED)   " + worst + "\nslack (MET)   1.500", "slack (MET)   0.300");
    return Slacks.ofKiln(SUMMARY).differencesFrom(vpr);
  }
}
