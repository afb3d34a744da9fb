package org.kilneda.flow.postroute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/**
 * A design with controlled flip-flops, two clocks and bidirectional ports passes its own test bench
 * once routed.
 */
class RtlFabricTest {
  /** It connects by position, and drives the bidirectional ports while the design does not. */
  private static final String BENCH =
"""
`timescale 1ns / 1ps
module bench;
  reg clk = 0, rclk = 0;
  reg [7:0] d = 0;
  reg [3:0] c = 0, outside = 0;
  wire [7:0] count, word, old;
  wire [3:0] cleared, forced, seen;
  wire [2:0] bus = c[3] ? 3'bz : outside[2:0];
  wire [1:0] mixed = {1'bz, outside[3]};
  wire released;
  controls dut (count, clk, rclk, bus, d, c, cleared, forced, word, old, mixed, released, seen);
  initial begin
    %s
    repeat (120) begin
      #20 {d, c, outside} = $random;
      #20 clk = 1;
      #20 rclk = $random;
      #20 $display("%%b", {count, bus, cleared, forced, word, old, mixed, released, seen});
      {clk, rclk} = 0;
    end
  end
endmodule
""";

  private static final String NETLIST = "controls.post_route.v";

  private Workbench workbench;
  private RunRequest request;
  private List<String> expected;

  @BeforeEach
  void simulateTheSource(@TempDir Path folder) throws IOException, InterruptedException {
    Workbench.assumeInstalled("yosys");
    Workbench.assumeInstalled("iverilog");
    workbench = new Workbench(folder);
    try (InputStream in = getClass().getResourceAsStream("controls.v")) {
      request =
          RunRequest.of(
              workbench.write("controls.v", new String(in.readAllBytes(), StandardCharsets.UTF_8)),
              DiagnosticSink.IGNORE);
    }
    expected = workbench.simulate(BENCH.formatted(""), "controls.v");
    assertThat(expected).anyMatch(line -> line.contains("z"));
  }

  @Test
  void onTheBuiltInFabricWithDelaysAndWithout() throws Exception {
    Path sdc =
        workbench.write(
            "controls.sdc",
"""
create_clock -period 9 clk
create_clock -period 9 rclk
set_multicycle_path 2 -from [get_cells {count_reg[*]}] -to [get_pins {count_reg[7]/D}]
set_false_path -from [all_registers -clock clk] -to [get_pins {forced[*]/D}]
""");
    List<Diagnostic> reported = new ArrayList<>();
    RunResult result =
        workbench.implement(
            request
                .withArchitecture("rtl")
                .withInput(InputRole.SDC, sdc)
                .withOptions(FlowOptions.set(Options.DEFAULTS, "retime", "after", Location.NONE)),
            reported::add);

    Circuit circuit = result.circuit();
    assertThat(reported)
        .noneMatch(found -> found.code().startsWith("sdc."))
        .anyMatch(found -> found.code().equals("retiming.black-box-flip-flops"));
    assertThat(pinsOf(circuit, "dual_clock_ram", "out1")).hasSize(8);
    assertThat(pinsOf(circuit, "flip_flop", "D"))
        .hasSize(16)
        .allMatch(pin -> staysInItsBlock(result, pin));
    assertThat(pinsOf(circuit, "flip_flop", "async_set").stream().map(circuit::netOf).distinct())
        .hasSize(2);
    assertThat(pinsOf(circuit, "pad_buffer", "to_pad"))
        .hasSize(5)
        .allMatch(pin -> staysInItsBlock(result, pin));
    assertThat(pinsOf(circuit, "pad_buffer", "from_pad"))
        .hasSize(3)
        .allMatch(pin -> staysInItsBlock(result, pin));
    PostRouteSimulationTest.assertSameLevels(
        expected, workbench.simulate(BENCH.formatted(""), NETLIST));
    PostRouteSimulationTest.assertSameLevels(
        expected,
        workbench.simulate(
            BENCH.formatted("$sdf_annotate(\"controls.post_route.sdf\", dut);"),
            "-gspecify",
            NETLIST));
  }

  @Test
  void withOddPortsThatAMappingFileNamesAndWithSplitPads() throws Exception {
    String xml =
        BuiltInArchitectures.xml("rtl")
            .orElseThrow()
            .replace("async_reset", "RB")
            .replaceAll("\\bwe(\\d)", "WEB$1");
    Path mapping =
        workbench.write(
            "odd.mapping",
"""
version = 1
[pad_buffer]
kind = none
[flip_flop]
kind = flip-flop
data = D
out = Q
enable = !enable
async-reset = !RB
initial = START
[dual_clock_ram]
kind = ram
address1 = addr2
write-data1 = data2
write-enable1 = !WEB2
address2 = addr1
read-data2 = out1
read-enable2 = !re1
            reads = old
""");
    RunResult result =
        workbench.implement(
            request
                .withArchitecture(workbench.write("odd.xml", xml).toString())
                .withInput(InputRole.MAPPING, mapping),
            DiagnosticSink.IGNORE);

    assertThat(pinsOf(result.circuit(), "flip_flop", "RB")).hasSize(8);
    assertThat(pinsOf(result.circuit(), "dual_clock_ram", "out1")).hasSize(16);
    assertThat(pinsOf(result.circuit(), "pad_buffer", "to_pad")).isEmpty();
    PostRouteSimulationTest.assertSameLevels(
        expected, workbench.simulate(BENCH.formatted(""), NETLIST));
  }

  private static List<Integer> pinsOf(Circuit circuit, String model, String port) {
    return IntStream.range(0, circuit.pinCount())
        .filter(
            pin ->
                circuit.model(circuit.atomOf(pin)).name().equals(model)
                    && circuit.modelPort(pin).name().equals(port))
        .boxed()
        .toList();
  }

  /** Returns whether the driver of a pin's net shares a block with its first sink. */
  private static boolean staysInItsBlock(RunResult result, int pin) {
    Circuit circuit = result.circuit();
    int net = circuit.netOf(pin);
    return result.packing().blockOf(circuit.atomOf(circuit.driver(net)))
        == result.packing().blockOf(circuit.atomOf(circuit.sink(net, 0)));
  }
}
