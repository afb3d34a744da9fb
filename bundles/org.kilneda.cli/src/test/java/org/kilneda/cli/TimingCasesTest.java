package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The constraints of {@code tests/cases/timing} give their right results. */
class TimingCasesTest {
  @TempDir private Path scratch;

  private Case copy(String name) {
    return Case.copy("timing/" + name, scratch);
  }

  @Test
  void theSpreadThatLaunchAndCaptureShareIsGivenBack() throws IOException {
    Case spread = copy("common-clock-pessimism");
    spread.run("top.blif --arch classic --sdc top.sdc --fail-on-timing").succeeds();
    Map<String, Double> withSpread = spread.summary();

    Files.writeString(spread.file("top.sdc"), "create_clock -period 4 clk");
    String plain = ask(spread, "top.blif --crossings");

    assertThat(withSpread.get("worst_slack_ns")).isCloseTo(1.52, within(0.01));
    assertThat(withSpread.get("worst_hold_slack_ns")).isCloseTo(2.23, within(0.01));
    assertThat(plain)
        .contains(String.format(Locale.ROOT, "%.3f ns, met", withSpread.get("worst_slack_ns")));
  }

  @Test
  void aGeneratedClockHasItsMastersPeriodDividedAndTheDividersLatency() {
    Case divided = copy("generated-clock");
    divided.run("top.blif --sdc top.sdc --fail-on-timing").succeeds();

    String answer = ask(divided, "top.blif --crossings --to out:r.outpad[0]");

    assertThat(answer)
        .containsPattern("20.000 +0.000 +10.000  slow, generated from main")
        .containsPattern("1.000 +\\S+  output delay")
        .containsPattern("10.000  required")
        .containsPattern("(?s)Launch clock path.*clk.inpad.*clock to output +\\S+ +half.Q.*r.clk");
    assertThat(delayOf("launch clock", answer)).isPositive();
  }

  @Test
  void aChainOfDividersAddsUpItsLatencies() throws IOException {
    Case chain = copy("derived-clock");
    chain.run("div.v --sdc div.sdc").succeeds();
    String created = ask(chain, "div.v --from clk --to eighth");
    assertThat(created).contains("10.000  required");
    assertThat(created).doesNotContain("half.Q");

    Files.writeString(
        chain.file("div.sdc"),
        """
        create_clock -period 10 [get_ports clk]
        create_generated_clock -source clk -divide_by 2 half
        create_generated_clock -source half -divide_by 2 quarter
        create_generated_clock -source quarter -divide_by 2 eighth
        """);
    chain.run("div.v --sdc div.sdc --fail-on-timing").succeeds();

    String generated = ask(chain, "div.v --from clk --to eighth");
    assertThat(generated)
        .contains("10.000  required")
        .containsPattern("(?s)Capture clock path.*half.Q.*quarter.Q.*eighth.Q");
    assertThat(-delayOf("capture clock", generated))
        .isGreaterThanOrEqualTo(3 * delayOf("clock to output", generated));
  }

  @Test
  void theRouterSlowsInputsThatComeTooEarly() throws IOException {
    Case early = copy("hold-unrepaired");
    early.run("h.v --sdc h.sdc --set route.hold=off --fail-on-timing").exitsWith(3);
    assertThat(early.summary()).containsEntry("hold_violations", 8.0);

    early.run("h.v --sdc h.sdc --fail-on-timing").succeeds();

    assertThat(early.summary()).containsEntry("hold_violations", 0.0);
    early.check("h.v --fail-on-timing").succeeds();
  }

  @Test
  void anEverydayFileRunsAndItsNamesMatch() {
    Case soc = copy("sdc-everyday");

    assertThat(soc.run("soc.v --sdc everyday.sdc").succeeds().err()).doesNotContain("error");
    assertThat(soc.run("soc.v --sdc names.sdc").succeeds().err()).doesNotContain("matches no");
    assertThat(ask(soc, "soc.v --from u_acc.total[0] --to u_acc/total[1]"))
        .contains("20.000  required");
  }

  @Test
  void registersWithAnAsynchronousResetKeepTheirNames() throws IOException {
    Case design = new Case(scratch);
    Files.writeString(
        design.file("s.v"),
        """
        module count(input c, input r, input [2:0] d, output reg [3:1] total);
          always @(posedge c or posedge r) if (r) total <= 2; else total <= total + d;
        endmodule
        module s(input a, input b, input rst_n, input [2:0] d, output [2:0] o, output q);
          reg meta, stable;
          count u(a, ~rst_n, d, o);
          always @(posedge b or negedge rst_n)
            if (!rst_n) {stable, meta} <= 0; else {stable, meta} <= {meta, o[2]};
          assign q = stable;
        endmodule
        """);
    Files.writeString(
        design.file("s.sdc"),
        """
        create_clock -period 10 {a b}
        set_max_delay -datapath_only 0.1 -from [get_cells {u/total_reg[3]}] -to [get_cells meta]
        set_multicycle_path 2 -from [get_cells meta_reg] -to [get_pins stable/D]
        """);

    assertThat(design.run("s.v --sdc s.sdc --fail-on-timing").exitsWith(3).err())
        .doesNotContain("matches no");
    assertThat(ask(design, "s.v --from meta")).contains("20.000  required");
  }

  @Test
  void aPreamblePassesAndTheRestCounts() {
    Case preamble = copy("sdc-preamble");

    assertThat(preamble.run("two.blif --sdc c.sdc").succeeds().err()).doesNotContain("error");
    assertThat(ask(preamble, "two.blif --crossings"))
        .containsPattern("40.000 .* p, generated from clk_a");
  }

  @Test
  void aDatapathDelayLeavesOutSkewAndThroughCutsOnlyItsPaths() throws IOException {
    Case crossing = copy("sdc-through");
    Files.writeString(
        crossing.file("top.sdc"), "set_clock_latency -source 3 ca\n", StandardOpenOption.APPEND);
    crossing.run("top.blif --sdc top.sdc --fail-on-timing").succeeds();
    String held = ask(crossing, "top.blif --from p --to q");
    assertThat(held).contains("2.000  required");
    assertThat(delayOf("launch clock", held)).isZero();

    crossing.run("top.blif --sdc through.sdc").succeeds();

    assertThat(ask(crossing, "top.blif --to q")).contains("No such path");
    assertThat(ask(crossing, "top.blif --from q")).contains("10.000  required");
  }

  private static String ask(Case run, String question) {
    return run.kiln("timing " + question, "--results", run.results()).succeeds().out();
  }

  /** Returns the delay in the first row of a path that shows an element. */
  private static double delayOf(String element, String answer) {
    String row =
        answer.lines().filter(line -> line.contains("  " + element)).findFirst().orElseThrow();
    return Double.parseDouble(row.strip().split(" ")[0]) + 0.0;
  }
}
