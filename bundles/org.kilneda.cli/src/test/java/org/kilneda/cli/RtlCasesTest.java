package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The designs of {@code tests/cases/verilog} that need the hard blocks of the architecture {@code
 * rtl}.
 */
class RtlCasesTest {
  @ParameterizedTest
  @CsvSource({
    "dual-clock-ram, ram, ram, 1, clk2=",
    "rom-in-luts, rom, ram, 1, .param INIT",
    "inout-port, io, io, 5, from_pad=pad"
  })
  void takesTheBlocksThatAreMadeForIt(
      String name, String design, String type, double blocks, String line, @TempDir Path scratch)
      throws IOException {
    Case.assumeYosys();
    Case rtl = Case.copy("verilog/" + name, scratch);

    assertThat(rtl.run(design + ".v --arch rtl --stop-after pack").succeeds().err())
        .doesNotContain("warning");
    assertThat(rtl.summary()).containsEntry("blocks/" + type, blocks);
    assertThat(rtl.summary().get("blocks/clb")).isLessThan(3);
    assertThat(rtl.result(design + ".synth.blif")).contains(line);
  }
}
