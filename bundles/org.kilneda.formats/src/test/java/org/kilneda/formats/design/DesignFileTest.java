package org.kilneda.formats.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;

/** Reading and writing design files. */
class DesignFileTest {
  private static final String FULL =
      """
      version = 1
      circuit = rtl/my top.blif
      architecture = classic
      sdc = "take #2.sdc"
      constraints = top.xml
      grid = 20x30

      [options]
      seed = 7
      effort = high
      """;

  private final List<Diagnostic> warnings = new ArrayList<>();

  @Test
  void readsEverySettingWithItsLine() {
    Design design = parse(FULL);

    assertThat(
            List.of(
                design.getCircuits().get(0),
                design.getArchitecture(),
                design.getSdc(),
                design.getConstraints(),
                design.getGrid()))
        .map(DesignFileTest::describe)
        .containsExactly(
            "2 circuit=rtl/my top.blif",
            "3 architecture=classic",
            "4 sdc=take #2.sdc",
            "5 constraints=top.xml",
            "6 grid=20x30");
    assertThat(design.getOptions())
        .map(DesignFileTest::describe)
        .containsExactly("9 seed=7", "10 effort=high");
    assertThat(warnings).isEmpty();
  }

  @Test
  void survivesARoundTrip() throws IOException {
    assertThat(write(parse(FULL))).isEqualTo(FULL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a # b", "#a", " a ", "\"a\"", "a\"b", "C:\\x\\", "a=b", "[a]", "\"", ""})
  void anyValueSurvivesARoundTrip(String value) throws IOException {
    Design design = parse(FULL);
    design.getCircuits().get(0).setValue(value);

    assertThat(parse(write(design)).getCircuits().get(0).getValue()).isEqualTo(value);
  }

  @Test
  void toleratesLooseTyping() {
    Design design =
        parse("# a = b\r\n\tversion=1\r\ncircuit=a#1.blif\t# c\r\n [options] # d\r\nseed =2");

    assertThat(describe(design.getCircuits().get(0))).isEqualTo("3 circuit=a#1.blif");
    assertThat(design.getArchitecture()).isNull();
    assertThat(design.getOptions()).map(DesignFileTest::describe).containsExactly("5 seed=2");
  }

  @Test
  void warnsOfAMissingVersion() {
    assertThat(parse("circuit = a").getFormatVersion()).isEqualTo(1);
    assertThat(warnings).map(Diagnostic::code).containsExactly("design.no-version");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          novel syntax;version = 2;[novel]      | :2: error: the design file has format version 2
          version = one                         | :1: error: "one" is not a format version
          version = 1;[options];circuit = a     | :3: error: "circuit" is not an option
          version = 1                           | : error: the design names no circuit
          circuit = a;sdc = a;sdc = b           | :3: error: "sdc" is already set on line 2
          circuit = a;[options];k = 1;k = 2     | :4: error: "k" is already set on line 3
          circuit = a;seed = 1                  | :2: error: a design has no key "seed"
          circuit = a;[place]                   | :2: error: there is no section [place]
          circuit a.blif # x = y                | :1: error: this line is not of the form
          circuit = # later                     | :1: error: "circuit" has no value
          circuit = "a.blif                     | :1: error: the value of "circuit" starts with a quote
          """)
  void locatesErrors(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("d.kiln" + message);
  }

  @Test
  void pathsAreRelativeToTheFile(@TempDir Path root) throws IOException {
    Path folder = Files.createDirectories(root.resolve("my design/rtl")).getParent();
    Path circuit = Files.createFile(folder.resolve("rtl/a.blif"));
    Path file = Files.writeString(folder.resolve("d.kiln"), "circuit = rtl\\a.blif\nsdc = a.sdc");

    Design design = DesignReader.read(file, warnings::add);

    assertThat(DesignPaths.existing(design, design.getCircuits().get(0))).isEqualTo(circuit);
    assertThatThrownBy(() -> DesignPaths.existing(design, design.getSdc()))
        .hasMessageStartingWith(file + ":2: error: the sdc file");
  }

  private Design parse(String text) {
    return DesignReader.parse("d.kiln", text, warnings::add);
  }

  private static String write(Design design) throws IOException {
    StringBuilder text = new StringBuilder();
    DesignWriter.write(design, text);
    return text.toString();
  }

  private static String describe(Setting setting) {
    return setting.getLine() + " " + setting.getKey() + "=" + setting.getValue();
  }
}
