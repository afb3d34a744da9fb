package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constraints that mean one thing to OpenSTA and another to VPR 9, in whole runs. */
class StandardRulesTest {
  /** Detours would hide what the rules ask of hold. */
  private static final String UNREPAIRED = " --set route.hold=off";

  @TempDir Path scratch;

  /** The bounds are what the edges allow, and the path takes less than a nanosecond. */
  @ParameterizedTest
  @CsvSource({
    "related-clocks,        standard, 10,  0",
    "related-clocks,        vpr,       0, 10",
    "multicycle-hold-start, standard, 20,  0",
    "uncertainty,           standard,  7, -3",
    "uncertainty,           vpr,    -0.1, 9.9"
  })
  void theSlackIsWhatTheEdgesAllow(String name, String rules, double setupNs, double holdNs)
      throws IOException {
    Case two = Case.copy("wrong/" + name, scratch);

    two.run(
            "two.blif --sdc c.sdc"
                + UNREPAIRED
                + (rules.equals("vpr") ? " --set timing.rules=vpr" : ""))
        .succeeds();

    assertThat(two.summary().get("worst_slack_ns")).isBetween(setupNs - 1, setupNs);
    assertThat(two.summary().get("worst_hold_slack_ns")).isBetween(holdNs, holdNs + 1);
  }

  @Test
  void aMulticyclePathMovesTheHoldEdgeHoweverItIsWritten() throws IOException {
    Case counter = Case.copy("wrong/multicycle-hold-differs", scratch);

    counter.run("count.v --top top --sdc clocks.sdc").succeeds();
    double byClocksNs = counter.summary().get("worst_hold_slack_ns");
    counter.run("count.v --top top --sdc cells.sdc").succeeds();

    assertThat(counter.summary().get("worst_hold_slack_ns")).isEqualTo(byClocksNs).isNegative();
  }

  @Test
  void aPatternForClocksDoesNotMatchThePortsOfNamedOnes() throws IOException {
    Case two = Case.copy("wrong/clock-name-alias", scratch);

    two.run("two.blif --sdc c.sdc --fail-on-timing").exitsWith(3);

    assertThat(two.summary().get("worst_slack_ns")).isBetween(-0.5, 0.0);
    assertThat(two.result("timing.rpt")).contains("sys -> core").doesNotContain("clk_ext ->");
  }

  @ParameterizedTest
  @ValueSource(strings = {"div", "[get_nets div]"})
  void aFalsePathToAPortThatShowsAClockLeavesThatClockTimed(String source) throws IOException {
    Case divider = new Case(scratch);
    Files.writeString(
        divider.file("t.blif"),
        ".inputs clk d\n"
            + ".outputs q shown\n"
            + ".latch n div re clk 0\n"
            + ".names div n\n"
            + "0 1\n"
            + ".names div shown\n"
            + "1 1\n"
            + ".latch d a re div 0\n"
            + ".latch a q re div 0\n");
    Files.writeString(
        divider.file("t.sdc"),
        "create_clock -period 10 clk\ncreate_clock -period 0.2 "
            + source
            + "\nset_false_path -to shown\n");

    divider.run("t.blif --sdc t.sdc --fail-on-timing").exitsWith(3);

    assertThat(divider.result("timing.rpt")).contains("div -> div");
  }

  @Test
  void aMulticyclePathForBothChecksMovesTheHoldEdgeAsInOpenSta() throws IOException {
    Case two = Case.copy("wrong/related-clocks", scratch);
    Files.writeString(
        two.file("c.sdc"),
        "create_clock -period 10 *\nset_multicycle_path 2 -setup -hold -to [all_clocks]\n");

    two.run("two.blif --sdc c.sdc" + UNREPAIRED).succeeds();

    assertThat(two.summary().get("worst_hold_slack_ns")).isBetween(-10.0, -9.0);
  }

  @Test
  void aNameMayBeARegularExpression() throws IOException {
    Case two = Case.copy("wrong/sdc-regular-expression", scratch);

    Invocation run = two.run("two.blif --arch classic --sdc two.sdc --fail-on-timing");

    assertThat(run.exitsWith(3).err()).contains("setup is missed").doesNotContain("matches no");
    assertThat(two.result("timing.rpt")).contains("clk1 -> clk2");
  }

  @ParameterizedTest
  @CsvSource({"set_max_delay 0.01, worst_slack_ns", "set_min_delay 9, worst_hold_slack_ns"})
  void aDelayBetweenBarePortsIsChecked(String command, String slack) throws IOException {
    Case mixed = new Case(scratch);
    Files.writeString(
        mixed.file("t.blif"),
        ".model t\n.inputs clk a b\n.outputs y q\n.names a y\n0 1\n.latch b q re clk 0\n.end\n");
    Files.writeString(
        mixed.file("t.sdc"), "create_clock -period 5 clk\n" + command + " -from a -to y\n");

    Invocation run =
        mixed.run("t.blif --sdc t.sdc --fail-on-timing --ssta" + UNREPAIRED).exitsWith(3);

    assertThat(run.err()).doesNotContain("no timed path");
    assertThat(mixed.summary().get(slack)).isNegative();
  }
}
