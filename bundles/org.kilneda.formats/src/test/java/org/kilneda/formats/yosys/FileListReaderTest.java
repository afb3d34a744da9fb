package org.kilneda.formats.yosys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** File lists mean what they mean to simulators. */
class FileListReaderTest {
  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void pathsStartFromTheBaseOrFromTheirList() throws IOException {
    Path ofBase = write("a.v", "");
    Path ofList = write("sim/a.v", "");
    Path spaced = write("my rtl/b.sv", "");
    write("sim/own.f", "a.v// beside this list\n-f all.f\n");
    Path list =
        write(
            "sim/all.f",
            """
            a.v  # from the base
            /* b.v
               c.v */ -F own.f
            "${RTL}/b.sv" -I$(RTL) +incdir+sim+.
            +define+A+B=$clog2(8) -DC= -D D=\\"x\\" --top-module top
            """);

    VerilogFiles files = FileListReader.read(list, folder, Map.of("RTL", "my rtl"));

    assertThat(files.sources()).containsExactly(ofBase, ofList, spaced);
    assertThat(files.includeFolders())
        .containsExactly(spaced.getParent(), ofList.getParent(), folder.resolve("."));
    assertThat(files.macros()).isEqualTo(Map.of("A", "1", "B", "$clog2(8)", "C", "", "D", "\"x\""));
    assertThat(files.warnings())
        .singleElement()
        .matches(warning -> warning.location().line() == 5 && warning.cause().contains("top"));
  }

  @ParameterizedTest
  @CsvSource({
    "none.v, does not exist",
    "$RTL/a.v, no variable $RTL",
    "-y, nothing follows",
    "+define+1A, name of a macro",
    "all.f, not a Verilog file"
  })
  void aMistakeIsRefusedAtItsLine(String line, String cause) throws IOException {
    Path list = write("all.f", "// first\n" + line);
    assertThatThrownBy(() -> FileListReader.read(list, folder, Map.of()))
        .hasMessageContainingAll("all.f:2", cause);
  }
}
