package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.flow.report.Summary;

/** Statistical timing from the command line. */
class YieldTest {
  @TempDir private Path folder;

  private Invocation run(Object... flags) {
    List<Object> words = new ArrayList<>(List.of("run", Invocation.COUNTER, "--out", folder));
    words.addAll(List.of(flags));
    return Invocation.kiln(words.toArray());
  }

  private Map<String, Double> summary() throws IOException {
    return Summary.numbersIn(Files.readAllBytes(folder.resolve("summary.json")));
  }

  @Test
  void theSummaryHasTheKeysOfWhatWasAskedForAndAYieldOnlyWithAPeriod() throws IOException {
    run("--ssta").succeeds();
    assertThat(summary())
        .containsKeys("ssta.mean_ns", "ssta.sigma_ns")
        .doesNotContainKeys("ssta.yield", "monte_carlo.mean_ns");
    assertThat(folder.resolve("yield.rpt"))
        .content()
        .contains("not foundry data", "Speed bins", "transistors");

    run("--monte-carlo", 5000, "--period", summary().get("ssta.mean_ns")).succeeds();
    Map<String, Double> figures = summary();
    assertThat(figures.get("ssta.yield"))
        .isCloseTo(0.5, within(0.01))
        .isCloseTo(figures.get("monte_carlo.yield"), within(0.03));
    assertThat(figures.get("monte_carlo.mean_ns"))
        .isStrictlyBetween(
            figures.get("monte_carlo.mean_low_ns"), figures.get("monte_carlo.mean_high_ns"));

    run("--variation", "lin-he", "--set", "ssta=off").succeeds();
    assertThat(summary()).doesNotContainKey("ssta.mean_ns");
    assertThat(folder.resolve("yield.rpt")).doesNotExist();
  }

  @Test
  void aModelTooWideForGaussiansIsFlaggedAndBothChecksAreNamed() {
    assertThat(
            Invocation.kiln(
                    "run",
                    Invocation.GCD,
                    "--out",
                    folder,
                    "--variation",
                    "0.5,0.5,0.5",
                    "--period",
                    8,
                    "--monte-carlo",
                    2000)
                .succeeds()
                .err())
        .contains("far from Gaussian", "Shorten the critical paths", "Hold is met on");
    assertThat(run("--period", 2, "--monte-carlo", 4000).succeeds().err())
        .doesNotContain("Gaussian");
  }

  @Test
  void failOnTimingHonoursTheTarget() throws IOException {
    run().succeeds();
    double periodNs = 1.1 * summary().get("critical_path_ns");

    run("--period", periodNs, "--fail-on-timing").succeeds();
    run("--period", periodNs, "--fail-on-timing", "--variation", "0.1,0,0", "--target-yield", 0.8)
        .succeeds();
    Invocation missed =
        run("--period", periodNs, "--fail-on-timing", "--variation", "0.1,0,0").exitsWith(3);

    assertThat(missed.err()).contains("the timing yield is 84.1", "below the target of 99.865 %");
  }

  @Test
  void shortPathsWithLittleSlackBesideLongOnesGiveTheSampledYield() throws IOException {
    String clock =
        "create_clock -period 8.3 clk\nset_output_delay -clock clk -max %s [get_ports {result*}]\n";
    Path sdc = Files.writeString(folder.resolve("t.sdc"), clock.formatted(7.4));
    Invocation.kiln("run", Invocation.GCD, "--out", folder, "--sdc", sdc).succeeds();
    double tightNs = 7.4 + summary().get("worst_slack_ns") - 0.04;
    Files.writeString(sdc, clock.formatted(tightNs));

    Invocation.kiln(
            "run",
            Invocation.GCD,
            "--out",
            folder,
            "--sdc",
            sdc,
            "--monte-carlo",
            20_000,
            "--net",
            folder.resolve("gcd.net"),
            "--place",
            folder.resolve("gcd.place"),
            "--route",
            folder.resolve("gcd.route"))
        .succeeds();

    assertThat(summary().get("ssta.yield"))
        .isBetween(0.2, 0.98)
        .isCloseTo(summary().get("monte_carlo.yield"), within(0.02));
  }

  @Test
  void tooFewSamplesLeaveTheFarQuantileOpen() throws IOException {
    run("--monte-carlo", 100).succeeds();

    assertThat(summary())
        .containsKey("monte_carlo.period_at_target_low_ns")
        .doesNotContainKey("monte_carlo.period_at_target_high_ns");
  }

  @Test
  void theReportIsTheSameOnAnyNumberOfThreads() throws IOException {
    run("--monte-carlo", 3000, "--period", 2, "--threads", 1).succeeds();
    String one = Files.readString(folder.resolve("yield.rpt"));

    run("--monte-carlo", 3000, "--period", 2, "--threads", 4).succeeds();

    assertThat(folder.resolve("yield.rpt")).hasContent(one);
  }

  @Test
  void aPrintedPresetGivesThePresetsFigures() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.variation"),
            Invocation.kiln("variations", "lin-he").succeeds().out());
    run("--variation", "lin-he").succeeds();
    double sigmaNs = summary().get("ssta.sigma_ns");

    run("--variation", file).succeeds();

    assertThat(summary()).containsEntry("ssta.sigma_ns", sigmaNs);
  }

  @Test
  void aWrongModelIsRefusedAndLeavesTheResults() throws IOException {
    run().succeeds();
    Map<String, Double> before = summary();
    Files.writeString(folder.resolve("map.csv"), "0,0,0.1\n");
    Path file =
        Files.writeString(
            folder.resolve("t.variation"), "version = 1\n[speed-map]\nfile = map.csv\n");

    assertThat(run("--variation", file).exitsWith(2).err())
        .contains(file + ":3: error", "1 x 1 tiles");
    assertThat(run("--variation", "0.1,-0.1,0").exitsWith(2).err())
        .contains("three sigmas from 0 to 0.5");
    assertThat(run("--variation", "linhe").exitsWith(2).err())
        .contains("no such variation file or preset", "lin-he");
    assertThat(summary()).isEqualTo(before);
  }

  @Test
  void theNameOfASourceStaysTextInThePage() throws IOException {
    run(
            "--variation",
            Files.writeString(
                folder.resolve("t.variation"), "version = 1\n[source <b>]\nlocal = 0.1\n"))
        .succeeds();

    assertThat(folder.resolve("report.html")).content().contains("<td>&lt;b&gt;</td>");
  }
}
