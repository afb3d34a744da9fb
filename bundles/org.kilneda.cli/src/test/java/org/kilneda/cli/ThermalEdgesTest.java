package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code kiln thermal} and the tables that it reads and writes, at their edges. */
class ThermalEdgesTest {
  @TempDir private Path scratch;

  private Invocation thermal(String name, String arguments) {
    Case files =
        Files.exists(scratch.resolve("results"))
            ? new Case(scratch)
            : Case.copy("side/" + name, scratch);
    return files.kiln("thermal " + arguments, "--out", files.results());
  }

  private double[] column(String table, int index) throws IOException {
    return Files.readAllLines(scratch.resolve("results").resolve(table)).stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",")[index]))
        .toArray();
  }

  /** The figures are those of HotSpot's block model with its defaults, from the ambient. */
  @ParameterizedTest
  @ValueSource(strings = {"moments", "backward-euler"})
  void aBurstIsFollowedAsHotSpotFollowsIt(String method) throws IOException {
    double[] hotSpot = {49.28, 51.39, 52.54, 53.23, 49.40, 47.63, 46.73, 46.24};
    Invocation run =
        thermal("thermal-interval", "two.flp two.ptrace --interval 0.0005 --method " + method);

    assertThat(run.succeeds().err()).doesNotContain("warning");
    assertThat(column("transient.csv", 0)).endsWith(0.004);
    assertThat(column("transient.csv", 1)).containsExactly(hotSpot, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.1", "-100, 10", "150, 0.00001"})
  void leakageHeatsAtAnyAmbientAndBothMethodsAgree(double ambient, double interval)
      throws IOException {
    String arguments =
        "chip.flp chip.ptrace --set thermal.leakage=0.1 --set thermal.ambient="
            + ambient
            + " --interval "
            + interval;
    thermal("thermal-leakage-line", arguments + " --method backward-euler").succeeds();
    double[] reference = column("transient.csv", 1);
    thermal("thermal-leakage-line", arguments).succeeds();

    assertThat(reference[0]).isGreaterThan(ambient);
    assertThat(column("transient.csv", 1)).containsExactly(reference, within(0.005));
    assertThat(column("steady.csv", 2)[0]).isGreaterThanOrEqualTo(reference[1]);
  }

  @Test
  void anIdleChipInColdAirSettlesWhereSmallStepsEnd() throws IOException {
    thermal(
            "thermal-leakage-line",
            "chip.flp chip.ptrace --set thermal.leakage=0.5 --set thermal.ambient=0 --interval 100"
                + " --method backward-euler")
        .succeeds();

    assertThat(column("steady.csv", 2)[0])
        .isPositive()
        .isCloseTo(column("transient.csv", 1)[1], within(0.002));
  }

  @ParameterizedTest
  @CsvSource({
    "ptrace-from-spreadsheet, chip.flp plain.ptrace, chip.flp tabs.ptrace",
    "ptrace-from-spreadsheet, chip.flp plain.ptrace, chip.flp semicolons.ptrace",
    "hotspot-wire-lines, two.flp two.ptrace, wired.flp two.ptrace"
  })
  void otherFormsOfTheFilesGiveTheSame(String name, String plain, String other) {
    Case.copy("side/thermal-interval", scratch.resolve("plain"));
    String expected = thermal(name, plain.replace("two.", "plain/two.")).succeeds().out();
    assertThat(thermal(name, other).succeeds().out()).contains("steady peak").isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "moments, thermal.poles=1, true",
    "moments, thermal.convection=5, true",
    "moments, thermal.step=0.001, false",
    "moments, thermal.neighbours=1, false",
    "backward-euler, thermal.step=0.001, true",
    "backward-euler, thermal.poles=1, false",
    "backward-euler, thermal.neighbours=1, false"
  })
  void anOptionHasAnEffectOrDrawsAWarning(String method, String setting, boolean hasEffect) {
    String plain = "two.flp two.ptrace --interval 0.001 --method " + method;
    String before = thermal("thermal-interval", plain).succeeds().out();
    Invocation run = thermal("thermal-interval", plain + " --set " + setting).succeeds();

    assertThat(run.out().equals(before)).isNotEqualTo(hasEffect);
    assertThat(run.err().contains("is ignored")).isNotEqualTo(hasEffect);
  }

  @ParameterizedTest
  @CsvSource({"empty, empty.csv:5, is missing", "comma, comma.csv:6, ambiguous"})
  void aSpeedMapWithADoubtfulCellIsRefused(String name, String place, String cause) {
    Invocation run =
        Case.copy("side/speed-map-cells", scratch)
            .run("top.blif --variation " + name + ".variation");
    assertThat(run.exitsWith(2).err()).contains(place, cause);
  }

  @Test
  void aDesignIsReadFromItsFolderOrItsFiles() throws IOException {
    Case files = Case.copy("side/speed-map-cells", scratch);
    files.run("top.blif --arch classic --variation point.variation").succeeds();
    Files.writeString(files.file("top.act"), "a;0,5;2\nb;0,5;2\ny;0,5;2");
    String design = "thermal top.blif --arch classic --period 1 ";
    Path heat = files.file("heat");
    String out = files.kiln(design + "--results results", "--out", heat).succeeds().out();

    assertThat(
            files
                .kiln(
                    design
                        + "--net results/top.net --place results/top.place --route"
                        + " results/top.route",
                    "--out",
                    heat)
                .succeeds()
                .out())
        .isEqualTo(out);
    assertThat(
            files
                .kiln(design + "--results results --activity top.act", "--out", heat)
                .succeeds()
                .out())
        .isNotEqualTo(out);
    assertThat(
            files.kiln(design + "--results results --interval 1", "--out", heat).exitsWith(2).err())
        .contains("only for a floorplan");
  }
}
