package org.kilneda.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every reader takes a file to mean the same, however it was saved. */
class SavedFormsTest {
  private Desk desk;

  @BeforeEach
  void layOutTheSamples(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
  }

  private String meaningOf(Format format, byte[] bytes) throws IOException {
    return format.read(desk, Files.write(desk.sampleOf(format), bytes));
  }

  private String meaningOf(Format format, String text) throws IOException {
    return meaningOf(format, text.getBytes(StandardCharsets.UTF_8));
  }

  private String sampleOf(Format format) throws IOException {
    return Files.readString(desk.sampleOf(format));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"STATE", "BINARY_GRAPH"})
  void encodingsLineEndsAndBlanksMakeNoDifference(Format format) throws IOException {
    String text = sampleOf(format).replaceFirst("\n", "\n" + format.comment("Größe: 5 µm"));
    String meaning = meaningOf(format, text);
    for (SavedForm form : SavedForm.values()) {
      assertThat(meaningOf(format, form.bytesOf(text))).as(form.name()).isEqualTo(meaning);
    }
  }

  @ParameterizedTest
  @EnumSource
  void compressionAndAnUpperCaseExtensionMakeNoDifference(Format format) throws IOException {
    Path sample = desk.sampleOf(format);
    int dot = format.sample().lastIndexOf('.');
    Path other =
        sample.resolveSibling(
            format.sample().substring(0, dot)
                + format.sample().substring(dot).toUpperCase(Locale.ROOT));
    byte[] bytes = Files.readAllBytes(sample);
    String meaning = format.read(desk, sample);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(other))) {
      out.write(bytes);
    }
    assertThat(format.read(desk, other)).isEqualTo(meaning);
  }

  /** Without this, a reader that ignored its file would pass the other tests. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              BLIF           | 1-0 0              | 1-1 0
              BENCH          | NAND               | NOR
              ARCHITECTURE   | 70e-12             | 71e-12
              DESIGN         | seed = 3           | seed = 4
              SDC            | -period 7          | -period 8
              CONSTRAINTS    | y_high="3"         | y_high="4"
              FIXED_CLUSTERS | a 0 1              | a 0 2
              VARIATION      | 1.4                | 1.5
              SPEED_MAP      | 6,5,0.040          | 6,5,0.041
              HYPERGRAPH     | 5 4 5 6            | 5 3 5 6
              PARTS          | 0                  | 1
          SKEW           | outside = 1        | outside = 2
          MACROS         | 1,0                | 2,0
          MAPPING        | reads = old        | reads = new
          EDITS          | turn = 1           | turn = 2
          ACTIVITY       | 0.25               | 0.26
          PROBABILITIES  | 0.25               | 0.26
          FILE_LIST      | WIDTH=8            | WIDTH=9
          JSON_NETLIST   | 0110               | 1001
          FLP            | 0.004              | 0.005
          PTRACE         | left right         | right left
          NODES          | add0 LUT2          | add0 LUT3
          NETS           | reg0 CE            | in_clk I
          PL             | 3 2 3              | 3 2 4
          SCL            | 2 2 SLICE          | 2 2 IO
          LIB            | R INPUT CTRL       | R INPUT
          """)
  void anEditDoesMakeADifference(Format format, String old, String replacement) throws IOException {
    String text = sampleOf(format);
    assertThat(meaningOf(format, text.replace(old, replacement)))
        .isNotEqualTo(meaningOf(format, text));
  }

  @Test
  void aNetlistNeedsNoLastEnd() throws IOException {
    String text = sampleOf(Format.BLIF);
    assertThat(meaningOf(Format.BLIF, text.substring(0, text.lastIndexOf(".end"))))
        .isEqualTo(meaningOf(Format.BLIF, text));
  }

  @Test
  void aTableMayComeFromAnySpreadsheet() throws IOException {
    String text = sampleOf(Format.SPEED_MAP);
    String meaning = meaningOf(Format.SPEED_MAP, text);
    for (String saved :
        List.of(
            text.replace(',', ';'),
            text.replace(',', ';').replace('.', ','),
            text.replace(',', '\t').replace('.', ','),
            text.replaceAll("(-?\\d)\\.(\\d+)", "\"$1,$2\""),
            text.replace("\n3,0", "\n,,\n\n3,0"),
            text.replaceAll("(?m)^(.+),(.+),(.+)", ",$3,$2,$1"),
            text.replaceAll("(?m)^(\\d),(\\d)", "$1.0,$2.0")
                .replace("-", Character.toString(0x2212)),
            "Chip 7 of wafer 2,,\n,,\n" + text)) {
      assertThat(meaningOf(Format.SPEED_MAP, saved)).as(saved).isEqualTo(meaning);
    }
  }

  @Test
  void aDecimalCommaAmongCommasIsNamedAsTheCause() throws IOException {
    String ambiguous = sampleOf(Format.SPEED_MAP).replace('.', ',');
    assertThatThrownBy(() -> meaningOf(Format.SPEED_MAP, ambiguous))
        .hasMessageContainingAll("chip.csv:2", "If a comma is decimal");
    assertThatThrownBy(() -> meaningOf(Format.SPEED_MAP, "0,0,0,1"))
        .hasMessageContainingAll("chip.csv:1", "If a comma is decimal");
  }

  @Test
  void columnsThatMayBeSwappedAreNotGuessed() {
    assertThatThrownBy(() -> meaningOf(Format.SPEED_MAP, "row,col,slowdown\n0,0,0"))
        .hasMessageContaining("which columns are x and y");
  }
}
