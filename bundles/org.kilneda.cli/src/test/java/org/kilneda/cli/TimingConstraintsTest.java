package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kilneda.cli.Invocation.COUNTER;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Constraints and periods, from the command line to the summary and the exit code. */
class TimingConstraintsTest {
  /**
   * Registers {@code a} on {@code slow} and {@code b} on {@code fast} feed {@code y} and {@code z}.
   */
  private static final String CROSSING =
      """
      .model crossing
      .inputs slow fast i spare
      .outputs y z
      .latch i a re slow 0
      .latch i b re fast 0
      .names a b n
      11 1
      .latch n y re fast 0
      .names a b m
      00 1
      .latch m z re fast 0
      .end
      """;

  private static final String RELATED =
      "create_clock -period 20 slow\ncreate_clock -period 10 fast\n";

  @TempDir Path folder;

  @Test
  void aClockWithoutAPeriodHasNoSlackAndNoViolation() throws IOException {
    Invocation run = kiln("run", COUNTER, "--fail-on-timing", "--out", folder).succeeds();

    assertThat(run.err()).contains("no path has a setup requirement").doesNotContain("missed");
    assertThat(Folders.summary(folder).keySet())
        .contains("critical_path_ns")
        .noneMatch(key -> key.contains("slack") || key.contains("violations"));
  }

  @Test
  void aPeriodGivesSlackAndAMissExitsWithThreeOnlyIfAsked() throws IOException {
    kiln("run", COUNTER, "--period", 50, "--fail-on-timing", "--out", folder).succeeds();
    assertThat(figure("worst_slack_ns") + figure("critical_path_ns")).isCloseTo(50, within(1e-5));
    assertThat(figure("setup_violations")).isZero();

    Invocation missed =
        kiln("run", COUNTER, "--period", 0.1, "--fail-on-timing", "--out", folder).exitsWith(3);
    assertThat(missed.err()).containsPattern("counter.blif:\\d+: warning: setup is missed by");
    assertThat(figure("worst_slack_ns") + figure("critical_path_ns")).isCloseTo(0.1, within(1e-5));
    assertThat(folder.resolve("timing.rpt")).content().contains("VIOLATED");

    kiln("run", COUNTER, "--period", 0.1, "--out", folder).succeeds();
  }

  @Test
  void aHoldViolationAloneExitsWithThree() throws IOException {
    run(
            CROSSING,
            RELATED + "set_min_delay 9 -to [get_cells y]",
            "--set",
            "timing.rules=standard",
            "--fail-on-timing")
        .exitsWith(3);

    assertThat(Folders.summary(folder))
        .containsEntry("setup_violations", 0.0)
        .containsEntry("hold_violations", 1.0);
  }

  @Test
  void thePeriodOptionFillsInOnlyClocksWithoutOne() throws IOException {
    String sdc = "create_clock -period 0 slow\ncreate_clock -period 10 fast\n";
    run(CROSSING, sdc, "--period", 4, "--set", "timing.rules=standard").succeeds();

    assertThat(allowancesNs())
        .containsExactly("setup slow -> fast 2.000", "setup fast -> fast 10.000");
  }

  @Test
  void aConstraintOnASweptPortIsAWarning() throws IOException {
    Invocation run =
        run(CROSSING, RELATED + "set_input_delay -clock fast 1 [get_ports spare]").succeeds();

    assertThat(run.err()).contains("t.sdc:3: warning: port \"spare\" was removed");
  }

  @Test
  void anUnknownCommandIsALocatedError() throws IOException {
    assertThat(run(CROSSING, RELATED + "set_lode 1 y").exitsWith(2).err())
        .contains("t.sdc:3: error: there is no command \"set_lode\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"vpr", "standard"})
  void fourteenNanosecondsBetweenFiftyAndAHundredMegahertzAreAViolation(String rules)
      throws IOException {
    StringBuilder blif =
        new StringBuilder(".model t\n.inputs slow fast i\n.outputs y\n.latch i n0 re slow 0\n");
    int depth = 8;
    for (int i = 0; i < depth; i++) {
      blif.append(".names n" + i + " n" + (i + 1) + "\n0 1\n");
    }
    blif.append(".latch n" + depth + " y re fast 0\n.end\n");

    run(
            blif.toString(),
            RELATED,
            "--arch",
            "classic",
            "--set",
            "timing.rules=" + rules,
            "--fail-on-timing")
        .exitsWith(3);

    assertThat(figure("critical_path_ns")).isBetween(12.0, 16.0);
    assertThat(figure("worst_slack_ns") + figure("critical_path_ns"))
        .isCloseTo(rules.equals("vpr") ? 0 : 10, within(1e-4));
  }

  @Test
  void edgesArePairedByTheStandardRulesUnlessVprsAreChosen() throws IOException {
    run(CROSSING, RELATED).succeeds();
    assertThat(allowancesNs()).contains("setup slow -> fast 10.000");

    run(CROSSING, RELATED, "--set", "timing.rules=vpr").succeeds();
    assertThat(allowancesNs()).contains("setup slow -> fast 0.000");
  }

  @Test
  void aFalsePathToOnePinDropsThatPathAlone() throws IOException {
    run(CROSSING, RELATED + "set_false_path -from [get_clocks slow] -to [get_pins {y.D[0]}]")
        .succeeds();

    String report = Files.readString(folder.resolve("timing.rpt"));
    assertThat(
            Pattern.compile("from (\\w)\\.Q.*\n +to +(\\w)\\.D")
                .matcher(report)
                .results()
                .map(path -> path.group(1) + path.group(2)))
        .containsOnly("az", "by", "bz");
  }

  @Test
  void aFallingEdgeLatchFedByARisingEdgeOneHasHalfAPeriod() throws IOException {
    String blif =
        ".model t\n.inputs clk i\n.outputs y\n.latch i a re clk 0\n.latch a y fe clk 0\n.end\n";
    run(blif, "create_clock -period 10 clk").succeeds();
    double delayNs = 5 - figure("worst_slack_ns");

    assertThat(allowancesNs()).containsExactly("setup clk -> clk 5.000");
    assertThat(figure("critical_path_ns")).isCloseTo(2 * delayNs, within(1e-5));
    assertThat(figure("worst_hold_slack_ns")).isBetween(5.0, 5 + delayNs);

    run(blif, "create_clock -period 0 clk").succeeds();
    assertThat(figure("critical_path_ns")).isCloseTo(2 * delayNs, within(1e-5));
  }

  private Invocation run(String blif, String sdc, Object... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of("run", Files.writeString(folder.resolve("t.blif"), blif), "--out", folder));
    words.addAll(List.of("--sdc", Files.writeString(folder.resolve("t.sdc"), sdc)));
    words.addAll(List.of(flags));
    return kiln(words.toArray());
  }

  private double figure(String key) throws IOException {
    return Folders.summary(folder).get(key);
  }

  private List<String> allowancesNs() throws IOException {
    return Pattern.compile("(\\S+) +setup +(\\w+ -> \\w+)")
        .matcher(Files.readString(folder.resolve("timing.rpt")))
        .results()
        .map(row -> "setup " + row.group(2) + " " + row.group(1))
        .toList();
  }
}
