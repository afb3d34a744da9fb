package org.kilneda.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;

/**
 * Has OpenSTA time the post-route files of random designs with random constraints. It must find the
 * same endpoints as Kiln, with the same slacks. A design that fails leaves its files behind.
 *
 * <p>{@code -Dkiln.designs=200} runs more, and {@code -Dkiln.firstDesign=N} starts elsewhere.
 */
class OpenStaTest {
  private static final Pattern DELAY = Pattern.compile("\\{(\\d+)}");

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  private Path folder;

  @BeforeEach
  void needsOpenSta() {
    assumeTrue(OpenSta.isInstalled(), "OpenSTA (sta) is not installed");
  }

  static IntStream designs() {
    int first = Integer.getInteger("kiln.firstDesign", 0);
    return IntStream.range(first, first + Integer.getInteger("kiln.designs", 20));
  }

  @ParameterizedTest(name = "design {0}")
  @MethodSource("designs")
  void agreesAtEveryEndpoint(int number) throws Exception {
    Dice dice = new Dice(number);
    ConstrainedDesign design = new ConstrainedDesign(dice);
    boolean hasTwoCorners = dice.oneIn(2);
    RunRequest request =
        requestFor(design.toBlif(), hasTwoCorners)
            .withInput(InputRole.SDC, write("top.sdc", design.toSdc()))
            .with(FlowOptions.CLOCK_MODEL, dice.any(List.of(ClockModel.IDEAL, ClockModel.ROUTE)));
    RunResult result = Runner.SILENT.run(request);

    assertAgreement(result);
  }

  @Test
  void findsPortsOfAnyNameAndFollowsTheCutOfALoop() throws Exception {
    List<String> inputs =
        List.of(
            "a*", "a?", "ab", "b/c", "d\\e", "f{", "g[1]x", "h[1]", "h[3]", "k.j[0]", "k.j[1]",
            "m/n[0]", "m/n[1]", "p`q", "r/*s", "t\"u", "é", "-x", "$v;}", "wire", "7");
    StringBuilder blif =
        new StringBuilder(".model top\n.inputs clk[0] " + String.join(" ", inputs));
    blif.append("\n.outputs ab ring\n.names ring ab back\n11 1\n.names back a* ring\n10 0\n");
    for (String input : inputs) {
      blif.append(".outputs %1$s.q\n.latch %1$s %1$s.q re clk[0] 0\n".formatted(input));
    }
    RunRequest request = requestFor(blif + ".end\n", true).with(FlowOptions.PERIOD, 3.0);

    assertAgreement(Runner.SILENT.run(request));
  }

  @Test
  void agreesOnTheDefaultClocksOfAGateAndADivider() throws Exception {
    String blif =
        """
        .model top
        .inputs clk enable d
        .outputs slow gated echo
        .names half toggled
        0 1
        .latch toggled half re clk 0
        .latch d slow re half 0
        .names clk enable pulse
        11 1
        .latch d gated re pulse 0
        .names clk half echo
        01 1
        .end
        """;
    RunRequest request = requestFor(blif, true).with(FlowOptions.PERIOD, 4.0);

    assertAgreement(Runner.SILENT.run(request));
  }

  @Test
  void agreesOnAnUncertaintyForOneCapturingEdge() throws Exception {
    String blif =
        """
        .model top
        .inputs clk other d
        .outputs q r
        .latch d early re clk 0
        .latch early late fe clk 0
        .latch late q re clk 0
        .latch d far re other 0
        .latch far r re clk 0
        .end
        """;
    String sdc =
        """
        create_clock -period 4 clk
        create_clock -period 4 other
        set_clock_uncertainty -from other -to clk 0.05
        set_clock_uncertainty -rise_to clk 0.7
        set_clock_uncertainty -hold 0.1 clk
        """;
    RunRequest request = requestFor(blif, false).withInput(InputRole.SDC, write("top.sdc", sdc));

    assertAgreement(Runner.SILENT.run(request));
  }

  /** The pad is driven by logic that reads it, which is no loop. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        ".subckt pad_buffer data=n enable=q from_pad=p to_pad=p$out out=in",
        ".outputs p$oe\n.names n p$out\n1 1\n.names q p$oe\n1 1\n.names p in\n1 1"
      })
  void agreesOnControlledFlipFlopsARamOnTwoClocksAndABidirectionalPort(String pad)
      throws Exception {
    String blif =
"""
.model top
.inputs clk other a rst p
.outputs p$out word
%s
.names in a n
10 1
.subckt flip_flop clk=clk D=in enable=a sync_set=n async_reset=rst Q=q
.subckt dual_clock_ram clk1=clk addr1[0]=q data1=n we1=a clk2=other addr2[0]=q re2=in out2=word
.end
"""
            .formatted(pad);
    String sdc =
"""
create_clock -period 4 clk
create_clock -period 6 other
set_input_delay -clock clk 0.4 [get_ports {a rst p}]
set_output_delay -clock other 0.3 [all_outputs]
""";
    RunRequest request =
        requestFor(blif, false)
            .withArchitecture("rtl")
            .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(60))
            .withInput(InputRole.SDC, write("top.sdc", sdc));

    assertAgreement(Runner.SILENT.run(request));
    assertThat(results().resolve("top.post_route.sdf"))
        .content()
        .contains("(RECOVERY async_reset_0");
    assertThat(results().resolve("top.post_route.v")).content().contains("inout \\p ;");
  }

  @Test
  void meetsThePeriodThatStandsInForNone() throws Exception {
    String blif = ".model top\n.inputs clk d\n.outputs q\n.latch d q re clk 0\n.end\n";
    RunResult result = Runner.SILENT.run(requestFor(blif, false));

    List<OpenSta.Pair> slacks = OpenSta.judge(result, results());

    assertThat(
            slacks.stream()
                .filter(pair -> pair.check() == Check.SETUP)
                .mapToDouble(OpenSta.Pair::openStaNs)
                .min())
        .hasValueCloseTo(0.0005, within(0.00051));
  }

  private void assertAgreement(RunResult result) throws Exception {
    assertThat(OpenSta.judge(result, results()))
        .as("the slacks in %s", folder)
        .filteredOn(OpenSta.Pair::differs)
        .isEmpty();
  }

  private RunRequest requestFor(String blif, boolean hasTwoCorners) throws IOException {
    return RunRequest.of(write("top.blif", blif), DiagnosticSink.IGNORE)
        .withArchitecture(write("arch.xml", architecture(hasTwoCorners ? 0.6 : 1)).toString())
        .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(30))
        .with(FlowOptions.WRITE, List.of(FlowOptions.Output.POST_ROUTE));
  }

  /** Takes the share of each greatest delay that the least one is. */
  private static String architecture(double share) throws IOException {
    try (InputStream in = OpenStaTest.class.getResourceAsStream("timed-fabric.xml")) {
      return DELAY
          .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .replaceAll(
              ps -> "max=\"$1e-12\" min=\"" + share * Integer.parseInt(ps.group(1)) + "e-12\"");
    }
  }

  private Path results() {
    return folder.resolve("results");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
