package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases of {@code tests/cases/verilog} in which RTL must find the architecture's blocks. */
class MappingCasesTest {
  private static final String PACK = " --stop-after pack --effort fast";

  @TempDir private Path scratch;

  private Case copy(String name) {
    return Case.copy("verilog/" + name, scratch);
  }

  @ParameterizedTest
  @CsvSource({
    "constant-power, sq.v, multiplier, 1",
    "memory-style-attribute, blk.v, ram, 1",
    "memory-style-attribute, m9k.v, ram, 1",
    "memory-style-attribute, style.v, ram, 0",
    "one-read-one-write-ram, top.v --arch arch.xml, store, 1",
    "wide-ram-instance, top.v, ram, 1",
    "wide-ram-instance, dual.v, ram, 1"
  })
  void aDesignTakesItsBlocksWithoutAWarning(
      String name, String arguments, String block, double count) throws IOException {
    Case design = copy(name);

    assertThat(design.run(arguments + PACK).succeeds().err()).doesNotContain("warning");
    assertThat(design.summary().getOrDefault("blocks/" + block, 0.0)).isEqualTo(count);
  }

  @Test
  void aStyleThatCannotBeFollowedIsAWarningOnItsLine() {
    assertThat(copy("memory-style-attribute").run("m9k.v --arch classic" + PACK).succeeds().err())
        .contains(
            "m9k.v:2: warning: memory \"m\" of 256 bits is built from logic, because no model");
  }

  @Test
  void theOnlyFlipFlopIsUsedAndTheGuessAtItsResetIsTold() throws IOException {
    Case design = copy("reset-flop-model");

    assertThat(design.run("top.v --arch arch.xml").succeeds().err()).contains("async-reset=R");
    assertThat(design.summary()).containsEntry("blocks/clb", 1.0);
    assertThat(design.result("top.synth.blif")).contains(".subckt rff D=a R=rst");
  }

  @Test
  void anInstanceDeeperThanAnyBlockTakesSeveral() throws IOException {
    Case design = copy("wide-ram-instance");
    Files.writeString(
        design.file("top.v"),
        Files.readString(design.file("top.v")).replace("[3:0] addr", "[15:0] addr"));

    design.run("top.v" + PACK).succeeds();
    assertThat(design.summary()).containsEntry("blocks/ram", 4.0);
  }
}
