package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clocks that pass through buffers and gates, in whole runs. */
class ClockSenseTest {
  @TempDir Path scratch;

  @Test
  void aClockPassesThroughAHardBuffer() throws IOException {
    Case buffered = Case.copy("wrong/clock-buffer", scratch);

    Invocation run =
        buffered.run("top.blif --arch arch.xml --sdc top.sdc --fail-on-timing").exitsWith(3);

    assertThat(run.err()).contains("setup is missed").doesNotContain("no clock is defined");
    assertThat(buffered.summary().get("worst_slack_ns")).isLessThanOrEqualTo(-0.25);

    buffered.run("top.blif --arch arch.xml").succeeds();
    assertThat(buffered.result("timing.rpt")).contains("clk -> clk").doesNotContain("virtual");
  }

  @Test
  void anInvertedClockLeavesHalfAPeriodInEveryAnalysis() throws IOException {
    Case inverted = Case.copy("wrong/inverted-clock", scratch);

    inverted.run("top.blif --sdc top.sdc --fail-on-timing").exitsWith(3);
    inverted.run("top.blif --sdc top.sdc --variation 0,0,0 --ssta --monte-carlo 2").succeeds();

    double periodNs = inverted.summary().get("critical_path_ns");
    assertThat(inverted.summary().get("worst_slack_ns"))
        .isCloseTo(0.3 - periodNs / 2, within(1e-5));
    assertThat(inverted.summary().get("ssta/mean_ns")).isCloseTo(periodNs, within(1e-4));
    assertThat(inverted.summary().get("monte_carlo/mean_ns")).isCloseTo(periodNs, within(1e-4));
  }

  @Test
  void flipFlopsBehindAnInverterAreRetimed() throws IOException {
    Case ring = new Case(scratch);
    Files.writeString(
        ring.file("ring.blif"),
        """
        .model ring
        .inputs clk
        .outputs t
        .names clk nclk
        0 1
        .latch t p re nclk 0
        .latch p q re nclk 0
        .latch q r re nclk 0
        .latch d s re nclk 0
        .latch s t re nclk 0
        .names r a
        0 1
        .names a b
        0 1
        .names b c
        0 1
        .names c d
        0 1
        .end
        """);

    assertThat(ring.run("ring.blif --arch classic --set retime=after").succeeds().err())
        .doesNotContain("no flip-flop is free to move");
    assertThat(ring.summary().get("retiming/after_ns"))
        .isLessThan(ring.summary().get("retiming/before_ns"));
  }
}
