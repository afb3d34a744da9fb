package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An asynchronous reset needs a clock edge here, so one that stops its own clock is refused. */
class AsynchronousResetTest {
  private static final String NEVER = "can never act on this architecture";

  @TempDir Path scratch;

  @Test
  void behindADividerThatItResets() {
    Invocation run = Case.copy("wrong/async-reset-on-divider", scratch).run("adiv.v --period 10");

    assertThat(run.exitsWith(2).err()).contains("adiv.v:4: error", NEVER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assign slow = clk & ~rst;",
        "reg [2:0] n; always @(posedge clk) n <= rst ? 0 : n + 1; assign slow = !n[2];",
        "reg on; always @(negedge clk or posedge rst) if (rst) on <= 0; else on <= e;"
            + " assign slow = clk && on;"
      })
  void behindOtherClocksThatItStops(String clock) throws IOException {
    assertThat(runWith(clock).exitsWith(2).err()).contains(NEVER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reg half = 0; always @(posedge clk) half <= ~half; assign slow = half;",
        "reg pick; always @(posedge clk) pick <= rst ? 0 : d; assign slow = pick ? e : clk;"
      })
  void aClockThatRunsOnDrawsAWarning(String clock) throws IOException {
    assertThat(runWith(clock).succeeds().err()).contains("see that it runs while the reset");
  }

  private Invocation runWith(String clock) throws IOException {
    Files.writeString(
        scratch.resolve("top.v"),
        """
        module top(input clk, input rst, input e, input d, output reg q);
          wire slow;
          %s
          always @(posedge slow or posedge rst) if (rst) q <= 0; else q <= d;
        endmodule
        """
            .formatted(clock));
    return new Case(scratch).run("top.v --stop-after pack");
  }
}
