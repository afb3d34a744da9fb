package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.StoredRun;

/**
 * Include folders, macros, parameters and file lists reach synthesis, and stay with the results.
 */
class VerilogFlagsTest {
  private static final String PACK = " --stop-after pack --effort fast";

  @TempDir private Path scratch;

  private Case design() {
    return Case.copy("verilog/include-define-parameter", scratch);
  }

  @Test
  void aListOrFlagsGiveOneNetlistThatIsCheckedWithoutThem() throws IOException {
    Case.assumeYosys();
    Case design = design();
    Files.writeString(design.file("files.txt"), "+incdir+inc\n+define+DOWN\nrtl/top.v\n");
    design.run("-f files.txt --parameter STEP=3" + PACK).succeeds();
    String listed = design.result("files.synth.blif");
    RunRequest reopened = StoredRun.in(design.results(), DiagnosticSink.IGNORE).request();
    assertThat(reopened.verilog().orElseThrow().macros()).isEqualTo(Map.of("DOWN", "1"));

    design.run("rtl/top.v -I inc -DDOWN --parameter STEP=3" + PACK).succeeds();
    assertThat(design.result("top.synth.blif")).isEqualTo(listed);

    Files.writeString(design.file("inc/defs.vh"), "`define W 4 // bits\n");
    assertThat(design.check("rtl/top.v").succeeds().err())
        .contains("defs.vh: warning: this file is not as the run had it")
        .doesNotContain("top.v: warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "check", "timing", "render", "thermal", "sweep", "explore"})
  void everyCommandChecksThem(String command) {
    Case design = design();
    String start =
        command
            + " rtl/top.v "
            + (command.matches("run|check|timing") ? "" : "--out " + design.file("out.svg") + " ");
    Map.of(
            "--include none",
            "no folder",
            "--file-list none.f",
            "no such file",
            "--define 1A",
            "option define",
            "--parameter STEP",
            "option parameter")
        .forEach(
            (flag, cause) ->
                assertThat(design.kiln(start + flag).exitsWith(2).err()).contains(cause));
  }

  @Test
  void everyCommandReadsTheMappingFile() throws IOException {
    Case.assumeYosys();
    Case design = design();
    design.run("rtl/top.v -I inc --effort fast").succeeds();
    Files.copy(Invocation.GCD, design.file("gcd.blif"));

    for (String start :
        List.of(
            "check rtl/top.v --results results",
            "timing rtl/top.v --results results",
            "render rtl/top.v --results results --out " + design.file("a.svg"),
            "thermal rtl/top.v --results results",
            "sweep rtl/top.v -I inc --out " + design.file("swept"),
            "explore gcd.blif --out " + design.file("explored"))) {
      assertThat(design.kiln(start + " --mapping none.mapping").exitsWith(2).err())
          .as(start)
          .contains("none.mapping: error");
    }
  }
}
