package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Power, and every command that reads a run back, go by that run's constraints and options. */
class ReopenedRunTest {
  private static final String STAGES =
      " --net results/top.net --place results/top.place --route results/top.route";

  @TempDir Path folder;

  private Case clocked() {
    return Case.copy("side/power-ignores-sdc", folder);
  }

  /** Returns the lines that hold a result's figures. */
  private static List<String> figuresOf(Invocation command) {
    return command
        .succeeds()
        .out()
        .lines()
        .skip(1)
        .filter(
            line ->
                !line.matches(
                    "  (packing|placer|placement|routing|time|results|yield report|channel width)"
                        + " .*"))
        .toList();
  }

  @Test
  void powerIsFoundAtThePeriodOfTheConstraints() throws IOException {
    Case top = clocked();
    top.run("top.blif --period 100 --power").succeeds();
    double byPeriod = top.summary().get("power/total_mw");

    top.run("top.blif --sdc top.sdc --power" + STAGES).succeeds();

    assertThat(top.summary())
        .containsEntry("power/period_ns", 100.0)
        .containsEntry("power/total_mw", byPeriod);
  }

  @Test
  void eachNetSwitchesAtItsOwnClock() throws IOException {
    Case top = new Case(folder);
    Files.writeString(
        top.file("top.blif"),
        """
        .model top
        .inputs one other a b
        .outputs x y
        .latch a p re one 0
        .latch p x re one 0
        .latch b q re other 0
        .latch q y re other 0
        .end
        """);
    top.run("top.blif").succeeds();

    Map<String, Double> fast = powerAt(top, 1, 1);
    Map<String, Double> mixed = powerAt(top, 1, 4);
    Map<String, Double> swapped = powerAt(top, 4, 1);

    // The two domains have as many clock pins, and between them all nets.
    assertThat(mixed.get("power/clock_mw"))
        .isCloseTo(fast.get("power/clock_mw") * (1 + 0.25) / 2, withinPercentage(0.1));
    assertThat(mixed.get("power/dynamic_mw") + swapped.get("power/dynamic_mw"))
        .isCloseTo(fast.get("power/dynamic_mw") * (1 + 0.25), withinPercentage(0.1));
    assertThat(swapped).containsEntry("power/period_ns", 1.0);
  }

  private static Map<String, Double> powerAt(Case top, int oneNs, int otherNs) throws IOException {
    Files.writeString(
        top.file("top.sdc"),
        "create_clock -period " + oneNs + " one\ncreate_clock -period " + otherNs + " other\n");
    top.run("top.blif --sdc top.sdc --power" + STAGES).succeeds();
    return top.summary();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--sdc top.sdc --set power.volts=2 --placer force --set placer.runs=2 --channel-width min",
        "--arch classic --period 20 --set power.budget=10 --set skew.method=deterministic",
        "--set arch.k=4 --set arch.n=2 --set arch.bidirectional=on --set harp.share=0.2",
        "--flow stochastic --period 3 --variation 0.1,0,0 --monte-carlo 20 --seed 5",
        "--grid 6x6 --stop-after pack"
      })
  void aCheckGivesTheRunsFiguresWithNoOptionRepeated(String flags) {
    Case top = clocked();
    List<String> figures = figuresOf(top.run("top.blif " + flags));

    Invocation check = top.check("top.blif");

    assertThat(figuresOf(check)).isEqualTo(figures);
    assertThat(check.err()).doesNotContain("ignored", "may differ", "not read");
  }

  @Test
  void heatIsThatOfTheRun() {
    Case top = clocked();
    String run = top.run("top.blif --sdc top.sdc --set power.volts=3").succeeds().out();

    Invocation heat = top.kiln("thermal top.blif --results results --out", top.file("heat"));

    assertThat(heat.succeeds().out()).contains(run.replaceFirst("(?s).* (\\S+ mW) at .*", "$1"));
  }

  @Test
  void weakenedBuffersAreReadBack() throws IOException {
    Case top = Case.copy("side/buffers-not-read-back", folder);
    List<String> figures = figuresOf(top.run("top.blif --arch classic --set power.budget=10"));
    String path =
        figures.stream().filter(line -> line.contains("critical")).findAny().orElseThrow();
    String again = "run top.blif --arch classic" + STAGES + " --out " + top.file("again");

    assertThat(figuresOf(top.check("top.blif --arch classic"))).isEqualTo(figures);
    assertThat(figuresOf(top.kiln("check top.blif" + STAGES))).isEqualTo(figures);
    assertThat(figuresOf(top.kiln(again + " --buffers results/buffers.csv"))).contains(path);
    assertThat(top.kiln(again).succeeds().err()).contains("weakened its buffers");

    Path modes = top.results().resolve("buffers.csv");
    String weakest = Files.readString(modes);
    Files.writeString(modes, weakest.replace(",0\r", ",3\r"));
    Invocation edited = top.check("top.blif");
    assertThat(edited.err()).contains("buffers.csv: warning: this file is not as the run had it");
    assertThat(figuresOf(edited)).doesNotContain(path);
    Files.writeString(modes, weakest.replaceFirst(",0\r", ",4\r"));
    assertThat(top.check("top.blif").exitsWith(2).err()).contains("buffers.csv:2: error");
  }

  @Test
  void soAreThoseOfKiln01() {
    Case old = Case.copy("side/results-of-0.1", folder);

    assertThat(old.check("top.blif --arch classic").succeeds().out())
        .contains("3.986 ns", "0.006 mW at 10 ns");
  }

  @Test
  void anInputThatHasChangedOrGoneIsNamed() throws IOException {
    Case top = clocked();
    top.run("top.blif --sdc top.sdc").succeeds();

    Files.writeString(top.file("top.sdc"), "create_clock -period 0.01 clk\n");
    assertThat(top.check("top.blif --fail-on-timing").exitsWith(3).err())
        .contains("top.sdc: warning: this file is not as the run had it");
    Files.delete(top.file("top.sdc"));
    assertThat(top.check("top.blif").succeeds().err())
        .contains("top.sdc: warning: the run had this file, which is gone");
    top.check("top.blif --fail-on-timing").exitsWith(3);
  }

  @Test
  void timingIsNotConfirmedOnceTheRecordOfTheConstraintsIsLost() throws IOException {
    Case top = clocked();
    top.run("top.blif --period 0.01 --fail-on-timing").exitsWith(3);
    Files.delete(top.results().resolve("summary.json"));

    assertThat(top.check("top.blif --fail-on-timing").exitsWith(3).err()).contains("are unknown");
  }

  @Test
  void flagsOutrankTheRunWhichOutranksItsDesignFileUntilThatIsEdited() throws IOException {
    Case top = clocked();
    String design = "version = 1\ncircuit = top.blif\n[options]\npower = on\nperiod = ";
    Files.writeString(top.file("top.kiln"), design + "7\n");
    top.run("top.kiln --period 8").succeeds();

    assertThat(top.check("top.kiln").out()).contains("mW at 8 ns");
    assertThat(top.check("top.kiln --period 7").out()).contains("mW at 7 ns");
    Files.writeString(top.file("top.kiln"), design + "9\n");
    Invocation edited = top.check("top.kiln");
    assertThat(edited.out()).contains("mW at 9 ns");
    assertThat(edited.err()).contains("top.kiln: warning: this file is not as the run had it");
  }

  @Test
  void aProjectCanBeMovedWhole() throws IOException {
    Case top = Case.copy("side/power-ignores-sdc", folder.resolve("here"));
    List<String> figures = figuresOf(top.run("top.blif --sdc top.sdc"));

    Case moved = new Case(Files.move(top.folder(), folder.resolve("there")));

    assertThat(figuresOf(moved.check("top.blif"))).isEqualTo(figures);
  }

  @Test
  void theSummaryOfAnotherDesignIsNotTaken() throws IOException {
    Case top = clocked();
    Files.copy(top.file("top.blif"), top.file("other.blif"));
    top.run("top.blif").succeeds();
    top.run("other.blif --arch classic --period 8").succeeds();

    Invocation check = top.check("top.blif").succeeds();

    assertThat(check.err()).contains("replaced by another design's");
    assertThat(check.out()).doesNotContain("slack");
  }
}
