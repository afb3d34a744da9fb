package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;

/**
 * Verilog with lists, libraries, macros and parameters, and JSON netlists, give the right circuit.
 */
class ProjectSourcesTest {
  private static final Path CASES = Path.of(System.getProperty("kiln.root"), "tests/cases/verilog");

  private static final String TOP =
      """
      `include "width.vh"
      // pragma translate_off
      `include "only-in-simulation.vh"
      // pragma translate_on
      module top #(parameter STEP = 1, DIR = "", parameter real GAIN = 1.0)
          (input clk, a, output [`WIDTH-1:0] sum, word, output negative, n, output reg r);
        // // synthesis translate_off
        reg [7:0] words[0:1];
        // synthesis translate_on
        initial $readmemh({DIR, "/", `NAME}, words);
        assign word = words[a];
        localparam integer SCALED = GAIN * 4;
        assign sum = (`BASE << `SHIFT) + sizes::OFFSET + STEP + SCALED + a;
        assign negative = STEP < 0;
        `INVERTER i(a, n);
        if (STEP > 5) pass unused(.absent(a));
        (* init = "TRUE", keep = "true", IOB = "TRUE", syn_keep = 1 *) reg held = 0;
        initial if ($test$plusargs("trace")) $dumpvars;
        always @(posedge clk) begin
          held <= #1 a;
          r <= held;
          assert (a) else $error("low");
          if (a) $fatal(1, "(");
          else $display("%t", $time);
        end
      endmodule
      """;

  @TempDir private Path folder;
  private Desk desk;
  private final List<Diagnostic> reported = new ArrayList<>();

  @BeforeEach
  void prepare() {
    Desk.assumeYosys();
    desk = new Desk(folder);
  }

  private Circuit circuitOf(RunRequest request) {
    return Sources.load(request, Progress.SILENT, reported::add).circuit();
  }

  @ParameterizedTest
  @CsvSource({
    "default-parameters-elaborated/top.v, 2, y, 3",
    "default-parameters-elaborated/guard.sv, 1, y, 1",
    "readmem-default-parameter/rom.v, 2, q, 0x56"
  })
  void onlyTheParametersInUseAreElaborated(String file, int input, String output, int expected) {
    Simulation design =
        new Simulation(circuitOf(RunRequest.of(CASES.resolve(file), DiagnosticSink.IGNORE)));
    design.set("a", input).cycle("clk");
    assertThat(design.get(output).intValue()).isEqualTo(expected);
  }

  @Test
  void aDesignFileBringsAllOfAProjectTogether() {
    desk.write(
        "sim/all.f",
        "// all\n+incdir+inc +define+BASE=1+SHIFT=1\n-F more.f\n-y lib -v lib/old.v\n");
    desk.write("sim/more.f", "../rtl/top.sv ../rtl/bench.v ../rtl/sizes.sv ../rtl/names.vh\n");
    desk.write("inc/width.vh", "`define WIDTH 8\n");
    desk.write("rtl/names.vh", "`define INVERTER invert\n");
    desk.write("rtl/sizes.sv", "package sizes; localparam OFFSET = 3; endpackage\n");
    desk.write("rtl/bench.v", "module bench; top t(); initial $finish; endmodule\n");
    desk.write("lib/pass.v", "module pass(input a, output y); buf (y, a); endmodule\n");
    desk.write("lib/unused.v", "not Verilog\n");
    desk.write(
        "lib/old.v",
        "module top(input a, output y); assign y = a; endmodule\n"
            + "module invert(input a, output y); wire w; pass p(w, y); nand (w, a, a);"
            + " endmodule\n");
    desk.write("data/a b;c.hex", "11\n22\n");
    desk.write("rtl/top.sv", TOP);
    RunRequest request =
        desk.request(
                "d.kiln",
                """
                version = 1
                file-list = sim/all.f
                define = BASE=8'h10
                define = NAME="a b;c.hex"
                parameter = STEP=9
                parameter = DIR=data
                """)
            .with(Synthesis.PARAMETER, Map.of("STEP", "-2", "GAIN", "1.5"));

    Circuit circuit = circuitOf(request);

    assertThat(circuit.name()).isEqualTo("top");
    Simulation design = new Simulation(circuit);
    design.set("a", 1).cycle("clk");
    assertThat(List.of("sum", "word", "negative", "n", "r"))
        .extracting(output -> design.get(output).intValue())
        .containsExactly(0x20 + 3 - 2 + 6 + 1, 0x22, 1, 0, 0);
    assertThat(reported)
        .filteredOn(found -> found.severity() == Severity.WARNING)
        .allMatch(found -> found.cause().matches(".*(real value|floating point).*"));
    assertThat(request.sourceFiles())
        .extracting(file -> file.getFileName().toString())
        .contains("all.f", "more.f", "width.vh", "pass.v", "old.v")
        .doesNotContain("unused.v");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          assign y = `ONE;                                    | -D
          `include "none.vh"                                  | -I
          reg m[0:1]; initial $readmemh("none.hex", m);       | -I
          sub s(.a(a), .z(y));                                | Its ports are: a, y
          sub #(.Q(1)) s(a, y);                               | parameters that
          logic w;                                            | .sv
          reg r; always @(posedge a or posedge b) r <= a;     | if (rst)
          initial $error("wrong");                            | itself reports
          endmodule module sub;                               | rename it
          """)
  void aMistakeHasItsLineAndARemedy(String body, String remedy) {
    Path part =
        desk.write("part.v", "module top(input a, b, output y);\n" + body + "\nendmodule\n");
    RunRequest request =
        desk.request("sub.v", "module sub(input a, output y); assign y = !a; endmodule\n")
            .withSource(part)
            .with(Synthesis.TOP, "top");
    Diagnostic error = desk.refusal(request);
    assertThat(error.location()).isEqualTo(new Location(part.toString(), 2));
    assertThat(error.remedy()).contains(remedy);
  }

  @Test
  void parametersAreCheckedAgainstTheTopModule() {
    RunRequest request =
        desk.request(
            "top.v",
            "module top #(parameter WIDTH = 1, DEPTH = 2) (output y); assign y = WIDTH;"
                + " endmodule\n");
    assertThat(desk.refusal(request.with(Synthesis.PARAMETER, Map.of("WITDH", "1"))).remedy())
        .contains("WIDTH, DEPTH");
    assertThat(
            desk.refusal(request.with(Synthesis.PARAMETER, Map.of("WIDTH", "1)) a(); //"))).code())
        .isEqualTo("verilog.parameter-value");
    assertThatThrownBy(() -> request.with(Synthesis.DEFINE, Map.of("A", "1\nhelp")))
        .hasMessageContaining("on one line");
  }

  @ParameterizedTest
  @CsvSource({"proc, 1", "synth -top top -flatten -lut 2, 3"})
  void aJsonNetlistKeepsItsBehaviourItsLinesAndItsLuts(String script, int luts)
      throws IOException, InterruptedException {
    Path source =
        desk.write(
            "top.v",
            """
            module store(input clk, d, output reg held = 1);
              always @(posedge clk) held <= d;
            endmodule
            module top(input clk, input [3:0] a, output y);
              store u(clk, ^a, y);
            endmodule
            """);
    Process yosys =
        new ProcessBuilder(
                "yosys", "-q", "-p", "read_verilog top.v; " + script + "; write_json top.json")
            .directory(folder.toFile())
            .inheritIO()
            .start();
    assertThat(yosys.waitFor()).isZero();

    Circuit circuit = circuitOf(RunRequest.of(folder.resolve("top.json"), DiagnosticSink.IGNORE));

    assertThat(Desk.atomsOf(circuit, ".names")).hasSize(luts);
    assertThat(Desk.atomsOf(circuit, ".latch"))
        .extracting(circuit::location)
        .containsExactly(new Location(source.toString(), 2));
    Simulation design = new Simulation(circuit);
    assertThat(design.get("y").intValue()).isOne();
    for (int a = 0; a < 16; a++) {
      design.set("a", a).cycle("clk");
      assertThat(design.get("y").intValue()).isEqualTo(Integer.bitCount(a) % 2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"wirelength": 4}                                  | json.no-netlist
          {"modules": {"m": {"cells": {"c": {"type": 4}}}}}  | json.no-netlist
          {"modules": {"m": {                                | json.malformed
          {"modules": {"m": {}, "n": {}}}                    | verilog.no-top
          """)
  void otherJsonIsRefusedAtItsLine(String text, String code) {
    Diagnostic error = desk.refusal(desk.request("other.json", "\n" + text));
    assertThat(error.code()).isEqualTo(code);
    assertThat(error.location().line()).isEqualTo(2);
  }
}
