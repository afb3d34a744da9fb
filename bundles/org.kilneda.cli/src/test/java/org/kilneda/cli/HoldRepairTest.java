package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The router mends hold without harming setup, and says why where it cannot. */
class HoldRepairTest {
  @TempDir private Path scratch;

  private Case design;

  @BeforeEach
  void writeDesign() throws IOException {
    design = new Case(scratch);
    Files.copy(Invocation.GCD, design.file("gcd.blif"));
    Files.writeString(
        design.file("t.blif"),
        ".model t\n.inputs clk i\n.outputs y\n.latch i p re clk 0\n.latch p y re clk 0\n.end\n");
  }

  /** In the narrow channel, the first detours take the wires that a later one needs. */
  @ParameterizedTest
  @CsvSource({"default, 140", "island, 140", "default, 74"})
  void aRoutedClockLeavesNoViolationAndTheWorstSetupSlack(String fabric, int tracks)
      throws IOException {
    Files.writeString(
        design.file("gcd.sdc"),
        """
        create_clock -period 60 clk
        set_input_delay -clock clk -max 0 [all_inputs -no_clocks]
        set_input_delay -clock clk -min -1 [all_inputs -no_clocks]
        """);
    String run =
        "gcd.blif --sdc gcd.sdc --clock-model route --arch "
            + fabric
            + " --channel-width "
            + tracks;
    design.run(run + " --set route.hold=off").succeeds();
    Map<String, Double> before = design.summary();
    assertThat(before.get("hold_violations")).isGreaterThan(10);

    design.run(run + " --fail-on-timing").succeeds();

    assertThat(design.summary().get("worst_slack_ns"))
        .isGreaterThan(before.get("worst_slack_ns") - 1e-3);
    design.check("gcd.blif --fail-on-timing").succeeds();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_min_delay 2 -from p -to y/D               | no routed data connection
          set_min_delay 3 -from i; set_max_delay 2 -from i | would break setup
          set_min_delay 500 -from i                     | no free wires
          """)
  void whatIsLeftHasItsCause(String commands, String cause) throws IOException {
    Files.writeString(design.file("t.sdc"), "create_clock -period 10 clk; " + commands);

    Invocation run =
        design.run("t.blif --sdc t.sdc --channel-width 20 --fail-on-timing").exitsWith(3);

    assertThat(run.err()).contains(cause);
    assertThat(design.result("timing.rpt"))
        .containsPattern("(?s)Why hold is not repaired.*" + cause);
    assertThat(design.summary()).containsEntry("setup_violations", 0.0);
  }

  @Test
  void aRoutingThatIsReadIsNotChanged() throws IOException {
    Files.writeString(
        design.file("t.sdc"), "create_clock -period 10 clk; set_min_delay 0.8 -from i");
    design.run("t.blif").succeeds();

    assertThat(design.check("t.blif --sdc t.sdc --fail-on-timing").exitsWith(3).err())
        .contains("taken as it is");
  }
}
