package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A check that could not be made is counted, listed, and no pass. */
class UnconstrainedRunTest {
  private static final String CASE = "wrong/fail-on-timing-unconstrained";

  @TempDir Path scratch;

  @Test
  void aMisspeltClockFails() {
    Invocation run =
        Case.copy(CASE, scratch).run("counter.blif --sdc typo.sdc --fail-on-timing").exitsWith(3);

    assertThat(run.err()).contains("typo.sdc:1: error: this line names a clock");
  }

  @Test
  void registersWithoutAClockAreCountedAndFail() throws IOException {
    Case clocks = Case.copy(CASE, scratch);

    clocks.run("clocks40.blif --sdc one.sdc --fail-on-timing").exitsWith(3);

    assertThat(clocks.summary())
        .containsEntry("unconstrained/endpoints", 312.0 + 1)
        .containsEntry("unconstrained/outputs", 1.0);
  }

  @Test
  void portsWithoutADelayAreListedAndFailOnRequest() throws IOException {
    Case divider = Case.copy("wrong/unconstrained-silent", scratch);

    Invocation run = divider.run("u.v --sdc u.sdc --fail-on-timing").succeeds();

    assertThat(run.err()).contains("at 16 endpoints", "no input delay on 16 ports");
    assertThat(run.out()).containsPattern("unconstrained +16 endpoints, 16 inputs");
    assertThat(divider.summary())
        .containsEntry("unconstrained/endpoints", 16.0)
        .containsEntry("unconstrained/inputs", 16.0)
        .containsEntry("unconstrained/outputs", 8.0);
    assertThat(divider.result("timing.rpt")).contains("b[7].inpad[0]", "out:q[7].outpad[0]");
    assertThat(divider.result("report.html")).contains("Unconstrained: 16 endpoints");

    divider.run("u.v --sdc u.sdc --fail-on-timing --set timing.unconstrained=fail").exitsWith(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          warn | 3 | set_false_path -from [all_clocks]
          warn | 3 | create_clock -period 5 -name other [get_ports clock2]
          warn | 3 | set_input_delay -clock clock 1 [all_inputs]
          warn | 0 | set_false_path -to nowhere
          fail | 3 | set_output_delay -clock clk 0 [all_outputs]
          fail | 0 | set_false_path -from [all_inputs]; set_false_path -to [all_outputs]
          """)
  void theGateFailsWhereAFileLeavesTooMuchOut(String policy, int code, String commands)
      throws IOException {
    Case counter = Case.copy(CASE, scratch);
    Files.writeString(counter.file("t.sdc"), "create_clock -period 50 clk\n" + commands);

    counter
        .run("counter.blif --sdc t.sdc --fail-on-timing --set timing.unconstrained=" + policy)
        .exitsWith(code);
  }
}
