package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option that has no effect draws a warning, and one that has an effect draws none. */
class IgnoredOptionsTest {
  private static final Pattern IGNORED = Pattern.compile("option (\\S+) is ignored");
  private static final String NET = "--net b/tutorial.net";
  private static final String PLACE = NET + " --place b/tutorial.place";
  private static final String ROUTE = PLACE + " --route b/tutorial.route";

  /** A value of every option of the stages and of the analyses that follow routing. */
  private static final String PACKING =
      "pack.input-utilization=0.5 pack.attraction=irac pack.weights=statistical pack.guided=on"
          + " pack.best-choice=on pack.datapath=on pack.element-moves=on pack.seed=4";

  private static final String PLACING =
      "placer=anneal place.inner-num=0.1 place.timing-tradeoff=0.9 place.criticality-exponent=2"
          + " place.alignment=off place.weights=paths place.variation-cost=bins"
          + " place.variation-share=0.5 place.speed-bins=0.4 place.congestion=2"
          + " place.multilevel=off place.directed-moves=off place.calibration=off place.regions=2"
          + " place.matching=off placer.runs=2";

  private static final String ROUTING =
      "route.max-iterations=50 route.astar-factor=3 route.present-growth=2 route.batches=off"
          + " route.weights=statistical route.chance-exponent=1 route.start-critical=on"
          + " route.margin=2 channel-width=min";

  private static final String SIGN_OFF =
      "skew.method=chip skew.ribs=2 skew.blocks=2 skew.block-ns=1 report.paths=1"
          + " report.patterns=on power=on power.volts=2 power.input-activity=0.5 power.budget=99"
          + " thermal.ambient=20 thermal.convection=5";

  @TempDir static Path folder;

  private static Case tutorial;

  @BeforeAll
  static void runOnce() {
    tutorial = Case.copy("wrong/ignored-options", folder);
    tutorial.kiln("run tutorial.blif --grid 10x10 --out", tutorial.file("b")).succeeds();
  }

  /** What a run has left, and the options that it has warned of. */
  private record Outcome(Map<String, String> files, List<String> ignored, String err) {}

  private static Outcome run(String flags, String settings) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    String line = "run tutorial.blif --grid 10x10 " + flags + " " + settings;
    String err =
        tutorial
            .kiln(line.strip().replaceAll(" (?=\\S+=)", " --set "), "--out", out)
            .succeeds()
            .err();
    return new Outcome(
        Folders.repeatable(out),
        IGNORED.matcher(err).results().map(found -> found.group(1)).toList(),
        err);
  }

  /** The same files without the settings are the oracle. */
  private static void assertIgnored(String flags, String... settings) throws IOException {
    String all = String.join(" ", settings);
    Outcome with = run(flags, all);

    assertThat(with.ignored).containsExactlyInAnyOrder(all.replaceAll("=\\S+", "").split(" "));
    assertThat(with.files).isEqualTo(run(flags, "").files);
  }

  @Test
  void thoseOfAStageThatIsReadAreIgnored() throws IOException {
    assertIgnored(PLACE, PACKING, PLACING, "seed=2");
    assertIgnored(
        ROUTE, PACKING, PLACING, ROUTING, "flow=textbook objective=wirelength effort=high");
  }

  @Test
  void thoseOfAStageThatIsNotReachedAreIgnored() throws IOException {
    assertIgnored(
        "--flow textbook --stop-after pack",
        PLACING,
        ROUTING,
        SIGN_OFF,
        "report.disturbance=on effort=high");
    assertIgnored(NET + " --stop-after place", "channel-width=30");
  }

  @ParameterizedTest
  @CsvSource({
    "--placer greedy, objective=wirelength place.timing-tradeoff=0.9 place.congestion=2",
    "--placer tabu, place.inner-num=0.1 place.weights=paths place.variation-cost=correlation",
    "--placer quadratic, place.multilevel=off place.matching=off place.directed-moves=off",
    "--objective wirelength --placer partition, place.alignment=off place.criticality-exponent=2"
  })
  void thoseThatThePlacerDoesNotReadAreIgnored(String placer, String settings) throws IOException {
    assertIgnored(NET + " --stop-after place --effort fast " + placer, settings);
  }

  @Test
  void thoseOfAnAnalysisThatIsOffAreIgnored() throws IOException {
    assertIgnored(
        ROUTE + " ssta=off power=off",
        "ssta.model=perez target-yield=0.5 monte-carlo=9 ssta.criticality=tightness ssta.bins=1",
        "ssta.affine=safe power.volts=2 power.weight=0.5 thermal.ambient=20");
  }

  @ParameterizedTest
  @CsvSource({
    NET + " --from b --stop-after place --effort fast, placer=genetic",
    "--stop-after pack, place.timing-tradeoff=0.9",
    NET + " --stop-after place ssta=off place.weights=statistical, ssta.model=perez",
    ROUTE + " --objective wirelength, flow=stochastic"
  })
  void oneThatHasAnEffectDrawsNoWarning(String flags, String setting) throws IOException {
    Outcome with = run(flags, setting);

    assertThat(with.ignored).doesNotContain(setting.replaceAll("=.*", ""));
    assertThat(with.files).isNotEqualTo(run(flags, "").files);
  }

  @Test
  void aWidthThatAGraphIsWrittenAtDrawsNoWarning() throws IOException {
    String flags = NET + " --stop-after pack --channel-width 4 --write-rr-graph ";

    assertThat(run(flags + tutorial.file("graph.xml"), "").ignored).isEmpty();
  }

  @Test
  void filesThatAreNotReadAreNamed() throws IOException {
    List<String> flags = new ArrayList<>(List.of(NET, "--stop-after pack ssta=off"));
    List<String> roles =
        List.of("place", "route", "skew", "buffers", "activity", "macros", "variation");
    for (String role : roles) {
      flags.add("--" + role + " " + Files.writeString(tutorial.file("a." + role), "version = 1\n"));
    }

    String err = run(String.join(" ", flags) + " --from b", "").err;

    assertThat(err).contains("this earlier run is not used");
    assertThat(roles)
        .allSatisfy(role -> assertThat(err).contains(role + ": warning: this file is not read"));
  }
}
