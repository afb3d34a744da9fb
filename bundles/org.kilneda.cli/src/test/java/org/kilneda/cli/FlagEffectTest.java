package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rarer flags and keys reach what they are for. */
class FlagEffectTest {
  @TempDir static Path folder;

  private static Case gcd;

  @BeforeAll
  static void runOnce() throws IOException {
    gcd = new Case(folder);
    Files.copy(Invocation.GCD, gcd.file("gcd.blif"));
    gcd.run(
            "gcd.blif --arch classic --effort fast --set skew.method=deterministic --period"
                + " 50")
        .succeeds();
  }

  private static String placement(String settings) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    String line =
        "run gcd.blif --arch classic --net results/gcd.net --stop-after place --effort"
            + " fast "
            + settings;
    assertThat(gcd.kiln(line.replaceAll(" (?=\\S+=)", " --set "), "--out", out).succeeds().err())
        .doesNotContain("ignored");
    return Files.readString(out.resolve("gcd.place"));
  }

  @ParameterizedTest
  @CsvSource({
    "placer=expansion, placer.fanout-weights=off",
    "placer=regions, placer.sparse-below=1",
    "placer=springs, placer.norm=chebyshev",
    "placer=springs, placer.distribution=packed",
    "placer=springs, placer.second-phase=20",
    "placer=springs placer.runs=4, placer.morphing=on",
    "placer=springs placer.runs=4 placer.delay-share=0 placer.tracks=1, placer.delay-share=1",
    "placer=best-of+random, placer.confidence=0.5",
    "placer=macro placer.hard-macros=none placer.tracks=999, placer.target-period=999",
    "placer=greedy, placer.large-nets=off",
    "placer=multilevel, placer.levels=1",
    "placer=multilevel, placer.cluster-size=2",
    "placer=multilevel, placer.scored-clusters=off",
    "placer=multilevel, placer.cluster-swaps=off",
    "placer=tabu, placer.tabu-rule=both"
  })
  void aPlacersOptionChangesItsPlacement(String placer, String setting) throws IOException {
    assertThat(placement(placer + " " + setting)).isNotEqualTo(placement(placer));
  }

  @ParameterizedTest
  @ValueSource(strings = {"arch.fs=6", "arch.pads=3", "arch.switch-box=universal"})
  void aParameterChangesTheGeneratedArchitecture(String setting) {
    assertThat(gcd.kiln("architectures island --set " + setting).succeeds().out())
        .isNotEqualTo(gcd.kiln("architectures island").out());
  }

  @Test
  void withoutMappingNoNetlistIsSynthesized() {
    Path out = gcd.file("unmapped");
    String run = "run gcd.blif --flow textbook --stop-after pack --arch island --out " + out;

    gcd.kiln(run).succeeds();
    assertThat(out.resolve("gcd.synth.blif")).exists();
    gcd.kiln(run + " --set arch.map=off").succeeds();
    assertThat(out.resolve("gcd.synth.blif")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--set harp.mix=tee:1 --set files.dialect=vpr-dev, 0, harp.mix is ignored",
    "--placer macro --macros none.macros, 2, none.macros: error",
    "--activity none.act, 2, none.act: error",
    "--arch classic --net results/gcd.net --set placer.small-nets-first=off, 0, Bookshelf"
  })
  void aRunAnswersFor(String flags, int code, String message) {
    String line = "run gcd.blif --effort fast " + flags + " --out " + gcd.file("other");

    assertThat(gcd.kiln(line).exitsWith(code).err()).contains(message);
  }

  /** Each replaces what the run had by something that is found wanting. */
  @ParameterizedTest
  @CsvSource({
    "--grid 40x40, 2, 40x40",
    "--layout none, 2, none",
    "--top any, 0, top is ignored",
    "--clock-model dedicated, 2, the architecture has none",
    "--period 0.01, 0, setup",
    "--constraints none.xml, 2, none.xml: error",
    "--fix-clusters none.place, 2, none.place: error",
    "--read-rr-graph none.xml, 2, none.xml: error",
    "--skew none.skew, 2, none.skew: error",
    "--buffers none.csv, 2, none.csv: error"
  })
  void theCommandsThatReopenARunObey(String flag, int code, String message) {
    String stages =
        " --net results/gcd.net --place results/gcd.place --route results/gcd.route" + " ";
    for (String command :
        new String[] {
          "check gcd.blif --verbose",
          "render gcd.blif --quiet --out " + gcd.file("picture.svg"),
          "thermal gcd.blif --quiet --out " + gcd.file("heat")
        }) {
      assertThat(gcd.kiln(command + stages + flag).exitsWith(code).err()).contains(message);
    }
  }

  @Test
  void heatFollowsTheActivityOfAFile() throws IOException {
    String thermal = "thermal gcd.blif --results results --out " + gcd.file("heat");
    Path still = Files.writeString(gcd.file("still.act"), "clk 0.5 0\n");

    assertThat(gcd.kiln(thermal + " --activity " + still).succeeds().out())
        .isNotEqualTo(gcd.kiln(thermal).succeeds().out());
  }

  @Test
  void theStepsOfPlacersAreListed() {
    assertThat(Invocation.kiln("placers", "--steps").succeeds().out())
        .contains("wrapper: ", "start: ", "refiner: ");
  }

  @Test
  void theEngineAloneKnowsTheIdesFlagsAndSaysWhatIsMissing() {
    Invocation ide = Invocation.kiln("ide", "--workspace", folder, "--batch", "--report", "r.xml");

    assertThat(ide.exitsWith(2).err()).contains("without the IDE");
  }
}
