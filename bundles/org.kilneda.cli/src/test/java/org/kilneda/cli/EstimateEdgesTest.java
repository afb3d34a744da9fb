package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code kiln estimate} against itself ({@code side/estimate-one-more}), and with each option. */
class EstimateEdgesTest {
  @TempDir private Path scratch;

  private Invocation estimate(String flags) {
    return new Case(scratch)
        .kiln(
            "estimate --gates 7438 --depth 19 --rent 0.726 --channel-width 8" + flags,
            "--out",
            scratch.resolve("summary.json"))
        .succeeds();
  }

  private Map<String, Double> figures(String flags) throws IOException {
    estimate(flags);
    return Folders.summary(scratch);
  }

  @ParameterizedTest
  @CsvSource({"3, 1, ''", "7, 8, ''", "4, 10, ' --set arch.i=8'"})
  void oneMoreIsWhatTheEstimateGivesWithOneMore(int k, int n, String more) throws IOException {
    String flags = " --set arch.k=%d --set arch.n=%d" + more;
    Map<String, Double> at = figures(flags.formatted(k, n));
    Map<String, Double> wider = figures(flags.formatted(k + 1, n));
    Map<String, Double> fuller = figures(flags.formatted(k, n + 1));

    assertThat(
            Stream.of("luts_by_k", "depth_by_k", "clusters_by_n", "depth_by_n")
                .mapToDouble(key -> 1 + at.get("sensitivity/" + key))
                .toArray())
        .containsExactly(
            new double[] {
              wider.get("luts") / at.get("luts"),
              wider.get("mapped_depth") / at.get("mapped_depth"),
              fuller.get("clusters") / at.get("clusters"),
              fuller.get("clustered_depth") / at.get("clustered_depth")
            },
            within(1e-9));
  }

  @Test
  void aClusterHoldsAtLeastOneLut() throws IOException {
    Map<String, Double> tiny = figures(" --rent 0.95 --set arch.k=2 --set arch.n=1 --verbose");
    assertThat(tiny.get("clusters")).isEqualTo(tiny.get("luts"));
  }

  @Test
  void theConsoleShowsTheSame() {
    assertThat(estimate(" --set arch.n=1").out()).contains("clusters -50.0 %");
    assertThat(estimate(" --set arch.k=3").out()).contains("LUTs -24.7 %");
  }

  @ParameterizedTest
  @CsvSource({
    "arch.fc-in=0.5, true",
    "arch.fc-out=0.5, true",
    "arch.fs=6, true",
    "arch.wires=4, true",
    "arch.bidirectional=on, true",
    "arch.switch-box=universal, false",
    "arch.pads=2, false"
  })
  void anOptionHasAnEffectOrDrawsAWarning(String setting, boolean hasEffect) {
    Invocation run = estimate(" --set " + setting);
    assertThat(run.out().equals(estimate("").out())).isNotEqualTo(hasEffect);
    assertThat(run.err().contains("is ignored")).isNotEqualTo(hasEffect);
  }
}
