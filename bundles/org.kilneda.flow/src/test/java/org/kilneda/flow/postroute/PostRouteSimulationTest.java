package org.kilneda.flow.postroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/** Post-route netlists behave like their sources under Icarus Verilog, with delays and without. */
class PostRouteSimulationTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root"), "examples");

  /** Yosys lists the buses of a netlist, but connects its parts rightly only bit by bit. */
  private static final String READ_BLIF =
      "read_blif %1$s; write_verilog source.v; design -reset; read_blif -wideports %1$s; ";

  /** The black box that a netlist among the examples declares. */
  private static final String ADDER =
      """
      module adder (input a, b, cin, output sumout, cout);
        assign {cout, sumout} = a + b + cin;
      endmodule
      """;

  @TempDir private Path folder;
  private Workbench workbench;

  @BeforeEach
  void needsIcarus() {
    Workbench.assumeInstalled("iverilog");
    workbench = new Workbench(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "counter, counter.blif, 300, true",
    "gcd, gcd.blif, 400, true",
    "tutorial, tutorial.blif, 200, true",
    "meter, meter.v, 1500, true",
    // Icarus takes long to annotate so many instances.
    "systolic, systolic.blif, 60, false"
  })
  void anExampleSimulatesLikeItsSource(String name, String source, int steps, boolean alsoDelayed)
      throws Exception {
    Workbench.assumeInstalled("yosys");
    Files.copy(EXAMPLES.resolve(source), folder.resolve(source));
    boolean isVerilog = source.endsWith(".v");
    String script = (isVerilog ? "read_verilog %s; proc; " : READ_BLIF).formatted(source);
    workbench.run(List.of("yosys", "-q", "-p", script + "write_verilog ports.v"));
    RandomBench bench = new RandomBench(name, Files.readString(folder.resolve("ports.v")));
    workbench.implement(requestFor(EXAMPLES.resolve(name + ".kiln")), DiagnosticSink.IGNORE);
    String netlist = name + ".post_route.v";

    List<String> expected =
        isVerilog
            ? workbench.simulate(bench.text(steps, ""), source)
            : workbench.simulate(bench.textForBits(steps) + ADDER, "source.v");

    assertThat(new HashSet<>(expected)).hasSizeGreaterThan(10);
    assertSameLevels(expected, workbench.simulate(bench.text(steps, ""), netlist));
    if (alsoDelayed) {
      assertSameLevels(
          expected, workbench.simulate(bench.text(steps, annotation(name)), "-gspecify", netlist));
    }
  }

  /** Where the source is unknown, as before a reset, the netlist may have either level. */
  static void assertSameLevels(List<String> expected, List<String> actual) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int line = 0; line < expected.size(); line++) {
      assertThat(actual.get(line))
          .as("line %d", line)
          .matches(expected.get(line).replace("x", "[01]"));
    }
  }

  @Test
  void anEdgeTakesAsLongToReachAnOutputAsKilnSays() throws Exception {
    Path blif =
        workbench.write(
            "late.blif",
            """
            .model late
            .inputs clk d e
            .outputs y
            .latch d q fe clk 1
            .names q e y
            00 1
            .end
            """);
    Path sdc =
        workbench.write(
            "late.sdc",
            "create_clock -period 20 clk\nset_output_delay -clock clk 0 [get_ports y]\n");
    RunResult result =
        workbench.implement(requestFor(blif).withInput(InputRole.SDC, sdc), DiagnosticSink.IGNORE);
    String bench =
        """
        `timescale 1ns / 1ps
        module bench;
          reg clk = 1;
          wire y;
          late dut (.clk(clk), .d(1'b0), .e(1'b0), .y(y));
          initial begin %s #10 clk = 0; @(posedge y) $display("%%f", $realtime); end
        endmodule
        """;

    List<String> times =
        workbench.simulate(bench.formatted(annotation("late")), "-gspecify", "late.post_route.v");

    double arrivalNs = 20 - result.timing(Check.SETUP).worstSlackNs().orElseThrow();
    assertThat(arrivalNs).isGreaterThan(10.3);
    assertThat(times).hasSize(1);
    assertThat(Double.parseDouble(times.get(0))).isCloseTo(arrivalNs, within(0.003));
  }

  @Test
  void aBusKeepsItsDirectionAndItsUnusedBitsAndARamReadsWhatItWrites() throws Exception {
    Workbench.assumeInstalled("yosys");
    String source =
        """
        module store(clk, we, address, data, spare, word);
          input clk;
          input we;
          input [0:7] address;
          input [12:1] data;
          input spare;
          output [1:8] word;
          reg [7:0] words [0:255];
          reg [7:0] last;
          always @(posedge clk) begin
            if (we) words[address] <= data[10:3];
            last <= address;
          end
          assign word = words[last] ^ address;
        endmodule
        """;
    RunResult result =
        workbench.implement(requestFor(workbench.write("store.v", source)), DiagnosticSink.IGNORE);
    String bench = new RandomBench("store", source).text(1500, "");

    assertThat(result.synthesizedBlif().orElseThrow()).contains(".subckt single_port_ram");
    assertSameLevels(
        workbench.simulate(bench, "store.v"), workbench.simulate(bench, "store.post_route.v"));
  }

  @Test
  void anUnknownHardBlockIsTheUsersModuleAndOddNamesDoNoHarm() throws Exception {
    Path blif =
        workbench.write(
            "odd.blif",
            """
            .model odd
            .inputs clk a/*b c`d wire
            .outputs y"z
            .names a/*b c`d n//1`é
            11 1
            .subckt single_port_ram clk=clk addr[1]=n//1`é data=wire toggle=wire out=y"z
            .param MASK 10
            .end
            """);
    String xml = new String(Architectures.xml("default"), StandardCharsets.UTF_8);
    Path withoutRam = workbench.write("arch.xml", xml.replaceAll("\\bwe\\b", "toggle"));
    List<Diagnostic> warnings = new ArrayList<>();
    workbench.implement(requestFor(blif).withArchitecture(withoutRam.toString()), warnings::add);
    String bench =
        """
        `timescale 1ns / 1ps
        module single_port_ram #(parameter MASK = 0) (
            input clk, data, toggle, input [14:0] addr, output out);
          assign out = addr == MASK && toggle;
        endmodule
        module bench;
          reg [2:0] in = 0;
          wire y;
          odd dut (.clk(1'b0), .\\a/_b (in[0]), .c_d(in[1]), .\\wire (in[2]), .\\y"z (y));
          initial repeat (8) begin #1 $write(y); in = in + 1; end
        endmodule
        """;

    assertThat(warnings)
        .extracting(Diagnostic::code)
        .containsSubsequence(
            "post-route.no-model", "post-route.renamed-port", "post-route.renamed-port");
    assertThat(workbench.simulate(bench, "odd.post_route.v")).containsExactly("00000001");
  }

  private static String annotation(String design) {
    return "$sdf_annotate(\"" + design + ".post_route.sdf\", dut);";
  }

  private static RunRequest requestFor(Path file) {
    return RunRequest.of(file, DiagnosticSink.IGNORE);
  }

  /** The fabrics have other flip-flops and RAMs, and the last has no hard block at all. */
  @ParameterizedTest
  @ValueSource(strings = {"default", "rtl", "classic"})
  void theIdiomsOfVerilogKeepTheirMeaningOnEveryFabric(String fabric) throws Exception {
    Workbench.assumeInstalled("yosys");
    String source = resource("idioms.v");
    String vtrRam =
"""
module single_port_ram(input clk, we, input [2:0] addr, input [5:0] data, output reg [5:0] out);
  reg [5:0] words [0:7];
  always @(posedge clk) begin if (we) words[addr] = data; out <= words[addr]; end
endmodule
""";
    workbench.implement(
        requestFor(workbench.write("idioms.v", source)).withArchitecture(fabric),
        DiagnosticSink.IGNORE);
    String bench = new RandomBench("idioms", source).text(400, "");

    assertSameLevels(
        workbench.simulate(bench + vtrRam, "idioms.v"),
        workbench.simulate(bench, "idioms.post_route.v"));
  }

  /** A weak driver in the bench shows each pin that is released. */
  @ParameterizedTest
  @ValueSource(strings = {"default", "rtl"})
  void aPortIsReleasedWheneverItsSourceIs(String fabric) throws Exception {
    Workbench.assumeInstalled("yosys");
    String bench =
"""
module bench;
  reg clk = 0;
  reg [4:0] a = 16;
  reg [11:0] outside = 0;
  wire [11:0] pins;
  wire [3:0] y;
  assign (weak0, weak1) pins = outside;
  releases dut (clk, a, pins[8:0], pins[9], pins[10], pins[11], y);
  initial repeat (300) begin
    #5 $display("%b", {pins, y});
    {outside, a} = $random;
    #5 clk = 1;
    #5 clk = 0;
  end
endmodule
""";
    workbench.implement(
        requestFor(workbench.write("releases.v", resource("releases.v"))).withArchitecture(fabric),
        DiagnosticSink.IGNORE);

    assertSameLevels(
        workbench.simulate(bench, "releases.v"),
        workbench.simulate("`timescale 1ns / 1ps\n" + bench, "releases.post_route.v"));
  }

  private String resource(String name) throws IOException {
    return new String(getClass().getResourceAsStream(name).readAllBytes(), StandardCharsets.UTF_8);
  }
}
