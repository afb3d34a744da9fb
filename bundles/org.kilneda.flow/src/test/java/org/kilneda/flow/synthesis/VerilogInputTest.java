package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** Files get to Yosys whatever they are called, and what it says gets back to their lines. */
class VerilogInputTest {
  private static final String INVERTER =
      "module top(input a, output y); assign y = !a; endmodule\n";

  @TempDir private Path folder;
  private Desk desk;

  @BeforeEach
  void prepare() {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true, LF", "UTF-16LE, true, CRLF", "UTF-16BE, false, LF", "UTF-8, false, CR"})
  void sourcesIncludesAndMemoryFilesMayBeSavedInAnyForm(
      String charset, boolean isMarked, String end) throws IOException {
    Desk.assumeYosys();
    Map<String, String> files =
        Map.of(
            "top.v",
                "// top\n"
                    + "`include \"inc/size.vh\"\n"
                    + "module top(input [1:0] a, output [`MSB:0] q);\n"
                    + "reg [1:0] m[0:3];\n"
                    + "initial $readmemh(\"rom.hex\", m);\n"
                    + "assign q = m[a];\n"
                    + "endmodule\n",
            "inc/size.vh", "// size\n`define MSB 1\n",
            "rom.hex", "// table\n@0\n3\n2\n1\n0\n");
    files.forEach(desk::write);
    RunRequest request = RunRequest.of(folder.resolve("top.v"), DiagnosticSink.IGNORE);
    Optional<String> clean = desk.pack(request).synthesizedBlif();
    for (Map.Entry<String, String> file : files.entrySet()) {
      String text = file.getValue().replace("\n", end.replace("CR", "\r").replace("LF", "\n"));
      Files.write(
          folder.resolve(file.getKey()), ((isMarked ? "\ufeff" : "") + text).getBytes(charset));
    }

    assertThat(desk.pack(request).synthesizedBlif()).isEqualTo(clean);
    assertThat(Synthesis.includesOf(request.circuits(), Optional.empty()).orElseThrow())
        .contains(folder.resolve("rom.hex"), folder.resolve("inc/size.vh"));
  }

  @Test
  void aMemoryFileThatWouldBeMisreadIsRefusedIfItsNameIsComputed() {
    Desk.assumeYosys();
    desk.write("rom.hex", "\ufeff@0\n1\n0\n");
    String top =
        "module top(input a, output q); reg m[0:1]; initial $readmemh({\"rom\", \".hex\"}, m);"
            + " assign q = m[a]; endmodule\n";

    assertThat(desk.refusal(desk.request("top.v", top)).code()).isEqualTo("verilog.encoding");
  }

  @Test
  void withoutYosysTheMessageSaysHowToInstallIt() {
    Synthesis synthesis =
        new Synthesis(
            folder.resolve("yosys").toString(),
            fabric(),
            Optional.empty(),
            Progress.SILENT,
            DiagnosticSink.IGNORE);
    assertThatThrownBy(
            () -> synthesis.run(List.of(desk.write("top.v", INVERTER)), Optional.empty()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("apt-get install yosys");
  }

  @ParameterizedTest
  @ValueSource(strings = {"top; help", "-auto-top", "top\nhelp", "a b", "\"top\"", "top#"})
  void aTopModuleNameCannotBecomeACommand(String name) {
    RunRequest request = desk.request("top.v", INVERTER).with(Synthesis.TOP, name);
    assertThat(desk.refusal(request).code()).isEqualTo("verilog.top-name");
  }

  @Test
  void onlyVerilogComesInSeveralFiles() {
    assertThatThrownBy(() -> desk.request("top.v", INVERTER).withSource(Path.of("more.blif")))
        .hasMessageContaining("Only Verilog");
    desk.write("a.blif", "");
    assertThatThrownBy(() -> desk.request("d.kiln", "circuit = a.blif\ncircuit = a.blif\n"))
        .hasMessageContaining("d.kiln:2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a b.v", "-p help.v", "x; help; .v", "q\"uo'te.v", "[a]*$(b)#.v", "l\nf.v"})
  void anyFileAndFolderNameGivesTheSameNetlist(String name) {
    Desk.assumeYosys();
    String verilog =
        "`include \"../w.vh\"\n"
            + "module top(input [`W:0] a, output [`W:0] y);\n"
            + "assign y = a * a + 1;\n"
            + "endmodule\n";
    desk.write("w.vh", "`define W 7\n");
    RunResult odd = desk.pack(desk.request(name + " dir/" + name, verilog));
    RunResult plain = desk.pack(desk.request("plain/top.v", verilog));
    assertThat(odd.synthesizedBlif()).isPresent().isEqualTo(plain.synthesizedBlif());
    assertThat(odd.circuit().location(Desk.atomsOf(odd.circuit(), "multiply").get(0)))
        .isEqualTo(new Location(folder.resolve(name + " dir/" + name).toString(), 3));
  }

  @Test
  void aDesignFileNamesSeveralSourcesAndTheTop() {
    Desk.assumeYosys();
    desk.write("rtl/table.hex", "3\n1\n0\n2\n");
    Path part =
        desk.write(
            "rtl/part.sv",
            """
            module part(input logic clk, input logic [1:0] a, output logic [1:0] q);
              logic [1:0] values [0:3];
              initial $readmemh("table.hex", values);
              always_ff @(posedge clk) q <= values[a] ^ a;
            endmodule
            """);
    desk.write(
        "top.v",
        """
        module wanted(input clk, input [1:0] a, output [1:0] q); part p(clk, a, q); endmodule
        module deeper(input clk, output [1:0] q); wanted w(clk, 2'd0, q); endmodule
        """);
    String design =
        "version = 1\ncircuit = top.v\ncircuit = rtl/part.sv\n[options]\ntop = wanted\n";
    Circuit circuit = desk.pack(desk.request("d.kiln", design)).circuit();
    assertThat(circuit.name()).isEqualTo("wanted");
    assertThat(Desk.atomsOf(circuit, ".latch"))
        .extracting(circuit::location)
        .containsOnly(new Location(part.toString(), 4));
    Simulation table = new Simulation(circuit);
    table.set("a", 3).cycle("clk");
    assertThat(table.get("q").intValue()).isEqualTo(2 ^ 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "assign y = a +;                          | verilog.yosys            | 3",
        "assign y = a ** {a, b};                  | verilog.unmapped         | 3",
        "missing m(.a(a), .y(y));                 | verilog.unknown-module   | 3",
        "multiply m(.a(a), .c(b), .out(y));       | verilog.hard-block-port  | 3",
        "multiply m(.a(a), .b(b), .o(y));         | verilog.hard-block-port  | 3",
        "assign y = a & b; assign y = a ^ b;      | verilog.multiple-drivers | 3",
        "assign y = f(a);                         | verilog.yosys            | 3"
      })
  void whatCannotBeBuiltIsRefusedAtItsLine(String body, String code, int line) {
    Desk.assumeYosys();
    RunRequest request =
        desk.request("top.v", "\nmodule top(input a, b, output y);\n" + body + "\nendmodule\n");
    Diagnostic error = desk.refusal(request);
    assertThat(error.code()).as("%s", error).isEqualTo(code);
    assertThat(error.location()).isEqualTo(new Location(folder.resolve("top.v").toString(), line));
  }

  @Test
  void anErrorInAnIncludedFileNamesThatFile() {
    Desk.assumeYosys();
    Path header = desk.write("inc/bad.vh", "\nwire = ;\n");
    RunRequest request = desk.request("top.v", "module top;\n`include \"inc/bad.vh\"\nendmodule\n");
    assertThat(desk.refusal(request).location()).isEqualTo(new Location(header.toString(), 2));
  }

  @Test
  void missingThingsAreNamed() {
    Desk.assumeYosys();
    assertThat(desk.refusal(desk.request("empty.v", "")).code()).isEqualTo("verilog.no-module");
    RunRequest request = desk.request("top.v", INVERTER);
    assertThat(desk.refusal(request.with(Synthesis.TOP, "other")).cause()).contains("\"other\"");
    assertThat(desk.refusal(request.withSource(folder.resolve("no.v"))).location().file())
        .endsWith("no.v");
  }

  @Test
  void warningsPointAtTheVerilog() {
    Desk.assumeYosys();
    desk.synthesize(
        "module top(input a, output y);\nwire w;\nassign y = a ^ w ^ typo;\nendmodule\n");
    assertThat(desk.reported(Severity.WARNING))
        .anyMatch(found -> found.location().line() == 3 && found.cause().contains("\"typo\""))
        .anyMatch(found -> found.location().line() == 2 && found.cause().contains("no driver"));
  }

  @Test
  void nothingIsLeftBehindWhetherARunEndsFailsOrIsCancelled() throws IOException {
    Desk.assumeYosys();
    String slow = "module top(input [63:0] a, b, output [63:0] y); assign y = a / b; endmodule\n";
    RunRequest request = desk.request("slow.v", slow);
    Progress cancelsWhileYosysRuns =
        new Progress() {
          private boolean mapping;

          @Override
          public void update(double fraction, String detail) {
            mapping = detail.equals("mapping logic");
          }

          @Override
          public boolean isCancelled() {
            return mapping && ProcessHandle.current().children().findAny().isPresent();
          }
        };
    assertThatThrownBy(() -> Flow.run(request, cancelsWhileYosysRuns, DiagnosticSink.IGNORE))
        .isInstanceOf(CancellationException.class);
    assertThat(ProcessHandle.current().descendants()).isEmpty();
    desk.refusal(desk.request("bad.v", "module"));
    desk.synthesize(INVERTER);
    assertThat(workspacesLinkedHere()).isEmpty();
    assertThat(folder.resolve("slow.v")).exists();

    try (Workspace open = new Workspace(request.verilog().orElseThrow(), DiagnosticSink.IGNORE)) {
      open.stageSources();
      assertThat(workspacesLinkedHere()).hasSize(1);
    }
  }

  private List<Path> workspacesLinkedHere() throws IOException {
    try (Stream<Path> entries = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return entries
          .filter(entry -> entry.getFileName().toString().startsWith(Workspace.PREFIX))
          .filter(entry -> Files.exists(entry.resolve(Workspace.NESTING + "/folder0/slow.v")))
          .toList();
    }
  }

  private static Fabric fabric() {
    return ArchitectureLowering.lower(
        BuiltInArchitectures.load("classic").orElseThrow(), DiagnosticSink.IGNORE);
  }

  @Test
  void aZThatCannotBeStoredDrawsAWarning() {
    Desk.assumeYosys();
    desk.synthesize(
"""
module top(input clk, s, r, e, d, output reg y);
  always @(posedge clk, posedge s, posedge r) if (r) y <= 0; else if (s) y <= 1; else y <= e ? d : 1'bz;
endmodule
""");

    assertThat(desk.reported(Severity.WARNING))
        .anyMatch(found -> found.code().equals("verilog.lost-z") && found.location().line() == 2);
  }
}
