package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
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

  @Test
  void aBidirectionalPadGoesWhereOneOfItsPartsIsFixed(@TempDir Path scratch) throws IOException {
    Case pads = new Case(scratch);
    Files.writeString(
        pads.file("top.blif"),
"""
.model top
.inputs e p
.outputs p$out y
.subckt pad_buffer data=e enable=e from_pad=p to_pad=p$out out=y
.end
""");
    Files.writeString(
        pads.file("pins.xml"),
"""
<vpr_constraints><partition_list><partition name="pin">
<add_atom name_pattern="p"/><add_region x_low="1" y_low="0" x_high="1" y_high="0" subtile="3"/>
</partition></partition_list></vpr_constraints>
""");

    pads.run("top.blif --arch rtl --constraints pins.xml --stop-after place").succeeds();

    assertThat(pads.summary()).containsEntry("blocks/io", 3.0);
    assertThat(pads.result("top.place")).containsPattern("(?m)^\\S*p\\S*\\s+1\\s+0\\s+3\\s");
  }
}
