package org.kilneda.flow.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.option.Options;

/** Every file that a run reads is part of its key, and is watched while it runs. */
class FingerprinterTest {
  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry(
              "top.kiln",
              """
              version = 1
              circuit = rtl/top.v
              architecture = arch.xml
              sdc = top.sdc
              variation = chip.variation
              """),
          Map.entry(
              "rtl/top.v",
              """
              `include "outer.vh"
              module rom #(parameter NAME = "blank") (input a, output y);
                reg [`WIDTH - 1:0] words [0:1];
                initial $readmemh({NAME, ".hex"}, words);
                assign y = words[a];
              endmodule
              module top(input a, output y);
                rom #("table") r(a, y);
              endmodule
              """),
          Map.entry("rtl/outer.vh", "`include \"../shared files/inner.vh\"\n"),
          Map.entry("shared files/inner.vh", "`define WIDTH 1\n"),
          Map.entry("rtl/blank.hex", "0 0\n"),
          Map.entry("rtl/table.hex", "1 0\n"),
          Map.entry("arch.xml", "<architecture/>\n"),
          Map.entry("top.sdc", "foreach part {pins} {source $part.sdc}\n"),
          Map.entry("pins.sdc", ""),
          Map.entry("chip.variation", "version = 1\n[speed-map]\nfile = chip.csv\n"),
          Map.entry("chip.csv", "0,0,0\n"),
          Map.entry("placer.jar", ""),
          Map.entry("lib/engine.jar", ""),
          Map.entry("classes/org/Placer.class", ""),
          Map.entry("classes/META-INF/services/org.Placer", ""));

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path path = folder.resolve("here").resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }

  private Fingerprinter.Fingerprint fingerprintIn(String place) {
    Path root = folder.resolve(place);
    String classPath =
        String.join(File.pathSeparator, root + "/lib/*", root + "/placer.jar", root + "/classes");
    SweepPlan.Variant variant = new SweepPlan.Variant(Optional.empty(), Map.of());
    Fingerprinter.Fingerprint fingerprint =
        new Fingerprinter(Sweep.Program.of(List.of(), classPath, "1", Options.DEFAULTS))
            .of(new SweepRun("top", root.resolve("top.kiln"), variant, Options.DEFAULTS, Map.of()));
    assumeFalse(fingerprint.lacksIncludes(), "Yosys is not installed");
    return fingerprint;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shared files/inner.vh",
        "rtl/table.hex",
        "arch.xml",
        "arch.edits",
        "top.sdc",
        "pins.sdc",
        "chip.csv",
        "placer.jar",
        "lib/engine.jar",
        "classes/org/Placer.class",
        "classes/META-INF/services/org.Placer"
      })
  void anEditMakesAnotherRun(String name) throws IOException {
    Fingerprinter.Fingerprint before = fingerprintIn("here");
    Files.writeString(
        folder.resolve("here").resolve(name),
        "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    assertThat(fingerprintIn("here").folder()).isNotEqualTo(before.folder());
    assertThat(before.inputs()).filteredOn(state -> !state.isUntouched()).hasSize(1);
  }

  @Test
  void neitherAMoveNorResultsOnTheClassPathDo() throws IOException {
    String before = fingerprintIn("here").folder();
    Files.move(folder.resolve("here"), folder.resolve("there"));
    Files.writeString(folder.resolve("there/classes/results.csv"), "");
    assertThat(fingerprintIn("there").folder()).isEqualTo(before);
  }
}
