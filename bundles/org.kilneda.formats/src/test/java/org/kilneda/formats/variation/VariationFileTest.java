package org.kilneda.formats.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.variation.Correlation;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.core.variation.VariationSource;
import org.kilneda.formats.design.SettingsText;

/** A variation file means what it says, and each mistake in it is put down to its line. */
class VariationFileTest {
  private static final String MAP = "version = 1\n[speed-map]\nfile = chip.csv\n";

  @TempDir private Path folder;

  private VariationModel read(String text) throws IOException {
    return Variations.read(
        Files.writeString(folder.resolve("t.variation"), text), DiagnosticSink.IGNORE);
  }

  private static Diagnostic errorOf(ThrowingCallable reading) {
    return catchThrowableOfType(InputException.class, reading).diagnostics().get(0);
  }

  @Test
  void everyKeyReachesTheModel() throws IOException {
    VariationModel model =
        read(
            """
            version = 1
            cell = 3

            [source gate length]  # a comment
            global = 0.01
            spatial = 2e-2
            local = .03
            correlation = gaussian
            length = 12
            floor = 0.25
            sensitivity.hard-block = -0.5

            [speed-map]
            slowdown = 0.2
            x-weight = 0.75
            x-power = 2
            y-power = 6
            """);

    VariationSource source =
        new VariationSource(
            "gate length",
            0.01,
            0.02,
            0.03,
            new Correlation(Correlation.Shape.GAUSSIAN, 12, 0.25),
            Map.of(ElementKind.HARD_BLOCK, -0.5),
            new Location(model.name(), 4));
    assertThat(model)
        .isEqualTo(
            new VariationModel(
                model.name(), 3, List.of(source), new SpeedMap.Profile(0.2, 0.75, 2, 6)));
  }

  @Test
  void everyPresetIsAFileThatSaysItIsNoFoundryData() throws IOException {
    for (String name : Variations.presets()) {
      String text = Variations.textOf(name).orElseThrow();

      assertThat(text).containsIgnoringCase("not foundry data");
      assertThat(read(text).covariance(ElementKind.LUT, 0))
          .isPositive()
          .isEqualTo(Variations.builtIn(name).covariance(ElementKind.LUT, 0));
    }
    assertThat(Variations.builtIn("lin-he").sources().get(0).correlation().at(20))
        .isCloseTo(0.1, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[source a];local = -0.05        | variation.bad-sigma       | 3 | is negative",
        "[source a];global = 5%          | variation.bad-sigma       | 3 | not a relative sigma",
        "[source a];sensitivity.dsp = 1  | variation.unknown-kind    | 3 | not a kind of element",
        "[source a];sigma = 1            | variation.unknown-key     | 3 | no key",
        "[source a];correlation = cubic  | variation.bad-value       | 3 | cubic",
        "[source a];length = 0           | variation.bad-value       | 3 | length",
        "[source a];[source  a]          | variation.duplicate       | 3 | line 2",
        "[source a];local = 0;local = 0  | variation.duplicate       | 4 | line 3",
        "[source]                        | variation.unknown-section | 2 | no section",
        "global = 0.1                    | variation.unknown-key     | 2 | top of the file",
        "[source a];local                | file.syntax               | 3 | key = value",
        "[speed-map];file = no.csv       | variation.missing-file    | 3 | no.csv",
        "[speed-map];file = a;x-power = 2| variation.map-twice       | 2 | both",
        "cell = 4                        | variation.empty           | 0 | no variation",
      })
  void aMistakeIsLocated(String lines, String code, int line, String cause) {
    Diagnostic error = errorOf(() -> read("version = 1\n" + lines.replace(';', '\n')));

    assertThat(error.code()).isEqualTo(code);
    assertThat(error.location().line()).isEqualTo(line);
    assertThat(error.cause()).contains(cause);
    assertThat(error.remedy()).isNotEmpty();
  }

  @Test
  void aNewerFileIsRefusedAsSuchWhateverItHolds() {
    assertThat(errorOf(() -> read("shape = new\nversion = 2\n")).code())
        .isEqualTo("variation.newer-version");
  }

  @Test
  void aSpeedMapIsReadInAnyOrderAndSuitsOneSizeOfDevice() throws IOException {
    Files.writeString(
        folder.resolve("chip.csv"),
        "\uFEFF\"x\",\"y\",offset,z\r\n1,0,9,0.2\r\n0, 0, 0.1\r\n\r\n2,0,9,-0.3");
    SpeedMap map = read(MAP).speedMap();

    assertThat(map.slowdowns(3, 1)).containsExactly(0.1, 0.2, -0.3);
    Diagnostic error = errorOf(() -> map.slowdowns(1, 3));
    assertThat(error.location()).isEqualTo(Location.of(folder.resolve("t.variation")).atLine(3));
    assertThat(error.cause()).contains("has 3 x 1 tiles, but the device has 1 x 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0,0;1,1,0|0|no row for (0, 1)",
        "0,0,0;0,0,0.1|2|already",
        "0,0|1|three or four",
        "0,-1,0|1|y",
        "0,0,NaN|1|slowdown",
        "0,0,0,05|1|slowdown",
        "x,y,slowdown,raw;0,0,5,0|2|slowdown",
        "x,y,slowdown;0,0,0,05|2|4 cells",
        "speed,x,y;0,0,0|1|which column",
        "just a title|0|no rows"
      })
  void aMistakeInASpeedMapIsLocated(String rows, int line, String cause) throws IOException {
    Path table = Files.writeString(folder.resolve("chip.csv"), rows.replace(';', '\n'));

    Diagnostic error = errorOf(() -> read(MAP));

    assertThat(error.location()).isEqualTo(Location.of(table).atLine(line));
    assertThat(error.cause()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0;0;0,1\n1;0;-0,25",
        "Chip 7, measured\n,,\nX,Y,Slowdown,\n0,0,0.1,\n,,,\n1,0,-0.25,\n",
        "sep=;\nx;y;slowdown\n0;0;0,1\n;;\n1;0;-0,25",
        "0,0,\"0,1\"\n1,0,\"-0,25\"",
        "0\t0\t0,1\n1\t0\t-0.25",
        "0,\t0,\t0.1\n1,\t0,\t-0.25"
      })
  void aSpeedMapIsReadAsSpreadsheetsSaveIt(String text) throws IOException {
    Files.writeString(folder.resolve("chip.csv"), text);
    assertThat(read(MAP).speedMap().slowdowns(2, 1)).containsExactly(0.1, -0.25);
  }

  @Test
  void anEditTouchesOnlyItsOwnSection() {
    String one = "version = 1\n\n[source a]\nlocal = 0.1 # guessed\n";
    String two = "\n# About b.\n[source b]\nlocal = 0.2\n";

    assertThat(new SettingsText(one + two).set("[source a]", "local", List.of("0.3")))
        .hasToString(one.replace("0.1", "0.3") + two);
    assertThat(new SettingsText(one + two).set("[source a]", "global", List.of("0")))
        .hasToString(one + "global = 0\n" + two);
    assertThat(new SettingsText(one + two).remove("[source a]")).hasToString("version = 1\n" + two);
    assertThat(new SettingsText(one + two).get("[source b]", "local")).contains("0.2");
  }
}
