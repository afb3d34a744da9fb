package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kilneda.cli.Invocation.COUNTER;
import static org.kilneda.cli.Invocation.GCD;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run leaves in its folder. */
class ResultFilesTest {
  @TempDir Path folder;

  @Test
  void aWholeRunWritesSevenFilesAndEveryKey() throws IOException {
    kiln("run", COUNTER, "--channel-width", "min", "--out", folder).succeeds();

    assertThat(Folders.contents(folder))
        .containsOnlyKeys(
            "counter.net",
            "counter.place",
            "counter.route",
            "counter.state",
            "counter.implemented.blif",
            "timing.rpt",
            "report.html",
            "summary.json");
    assertThat(Folders.summary(folder))
        .containsOnlyKeys(
            "format_version",
            "instances/0/total/luts",
            "instances/0/total/flip_flops",
            "instances/0/own/luts",
            "instances/0/own/flip_flops",
            "grid_width",
            "grid_height",
            "blocks/io",
            "blocks/clb",
            "blocks/ram",
            "blocks/multiplier",
            "channel_width",
            "min_channel_width",
            "bounding_box_cost",
            "wirelength",
            "critical_path_ns",
            "clock_pairs/0/critical_path_ns",
            "clock_pairs/0/hold_margin_ns",
            "area/logic",
            "area/routing",
            "area/total",
            "area/bits",
            "area/device",
            "unconstrained/endpoints",
            "unconstrained/partly_timed",
            "unconstrained/without_hold",
            "unconstrained/inputs",
            "unconstrained/outputs",
            "unconstrained/clock_enables",
            "moves",
            "seconds/pack",
            "seconds/place",
            "seconds/route",
            "seconds/total")
        .containsEntry("blocks/io", 8.0);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("<svg id=\"map\"", "data-path=\"0\"")
        .doesNotContain("http:", "https:", "src=");
  }

  @Test
  void aShorterRunRemovesTheLaterStagesFiles() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    kiln("run", COUNTER, "--out", folder).succeeds();

    Invocation run = kiln("run", COUNTER, "--stop-after", "pack", "--out", folder).succeeds();

    assertThat(run.out())
        .containsPattern("removed +counter.place, counter.route, counter.state, timing.rpt");
    assertThat(Folders.contents(folder))
        .containsOnlyKeys(
            "counter.net", "counter.implemented.blif", "report.html", "summary.json", "notes.txt");
    assertThat(Folders.summary(folder))
        .containsOnlyKeys(
            "format_version",
            "instances/0/total/luts",
            "instances/0/total/flip_flops",
            "instances/0/own/luts",
            "instances/0/own/flip_flops",
            "grid_width",
            "grid_height",
            "blocks/io",
            "blocks/clb",
            "blocks/ram",
            "blocks/multiplier",
            "seconds/pack",
            "seconds/total");
  }

  @Test
  void aShorterRunKeepsItsInputs() throws IOException {
    kiln("run", COUNTER, "--out", folder).succeeds();

    Invocation run =
        kiln(
            "run",
            COUNTER,
            "--stop-after",
            "pack",
            "--place",
            folder.resolve("counter.place"),
            "--out",
            folder);

    assertThat(run.succeeds().err()).contains("counter.place: warning: this file is not read");
    assertThat(Folders.contents(folder))
        .containsKey("counter.place")
        .doesNotContainKey("counter.route");
  }

  @Test
  void inputsInTheFolderStayAsTheUserWroteThem() throws IOException {
    kiln("run", COUNTER, "--stop-after", "place", "--out", folder).succeeds();
    Path place = folder.resolve("counter.place");
    Files.writeString(place, "# checked by hand\n", StandardOpenOption.APPEND);
    String edited = Files.readString(place);

    kiln("run", COUNTER, "--net", folder.resolve("counter.net"), "--place", place, "--out", folder)
        .succeeds();

    assertThat(place).hasContent(edited);
    assertThat(kiln("check", COUNTER, "--results", folder).succeeds().err())
        .doesNotContain("warning");
  }

  @Test
  void failingRunsLeaveEarlierResultsWhole() throws IOException {
    kiln("run", GCD, "--arch", "classic", "--out", folder).succeeds();
    Map<String, String> before = Folders.contents(folder);

    kiln("run", GCD, "--arch", "classic", "--seed", 2, "--channel-width", 1, "--out", folder)
        .exitsWith(1);
    kiln("run", GCD, "--net", folder.resolve("gcd.place"), "--out", folder).exitsWith(2);
    // A name too long for the file system is refused only when other files have been renamed.
    kiln("run", GCD, "--write-rr-graph", folder.resolve("g".repeat(300)), "--out", folder)
        .exitsWith(2);

    assertThat(Folders.contents(folder)).isEqualTo(before);
  }

  @Test
  void aPlaceThatCannotBeWrittenIsFoundBeforeTheRun() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    Path circuit = Files.copy(GCD, folder.resolve("gcd.blif"));
    Path taken = Files.createDirectories(folder.resolve("taken/gcd.route"));

    assertRefusedAtOnce(file.resolve("out"), "run", GCD, "--out", file.resolve("out"));
    assertRefusedAtOnce(taken, "run", GCD, "--out", taken.getParent());
    assertRefusedAtOnce(
        file, "run", GCD, "--out", folder, "--write-rr-graph", file.resolve("graph.xml"));
    assertRefusedAtOnce(circuit, "run", circuit, "--out", folder, "--write-rr-graph", circuit);
    assertRefusedAtOnce(
        file, "run", GCD, "--out", folder, "--write-rr-graph", file, "--stop-after", "place");
  }

  private static void assertRefusedAtOnce(Path blamed, Object... args) {
    assertThat(kiln(args).exitsWith(2).err()).startsWith(blamed + ": error: ");
  }

  @Test
  void aGraphOfAGivenWidthNeedsNoRouting() {
    Path graph = folder.resolve("graph.xml");

    kiln(
            "run",
            COUNTER,
            "--stop-after",
            "pack",
            "--channel-width",
            24,
            "--write-rr-graph",
            graph,
            "--out",
            folder)
        .succeeds();

    assertThat(graph).content().contains("chan_width_max=\"24\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "classic"})
  void theIncrementsOfEachPathAddUpToItsDelay(String architecture) throws IOException {
    kiln("run", GCD, "--arch", architecture, "--out", folder).succeeds();

    String[] paths = Files.readString(folder.resolve("timing.rpt")).split("\nPath [0-9]+: ");

    assertThat(paths).hasSize(1 + 20);
    assertThat(paths[1])
        .contains("launch clock", "cell", "out of block", "into block", "setup")
        .containsPattern("routing +net .*: [0-9]+ wires?, [0-9]+ tiles?");
    assertThat(Double.parseDouble(paths[1].split(" ")[0]))
        .isCloseTo(Folders.summary(folder).get("critical_path_ns"), within(0.000501));
    for (String path : Arrays.asList(paths).subList(1, paths.length)) {
      BigDecimal sum = BigDecimal.ZERO;
      for (String row : path.lines().skip(5).toList()) {
        sum = sum.add(new BigDecimal(row.substring(0, 9).strip()));
        assertThat(new BigDecimal(row.substring(9, 18).strip())).isEqualTo(sum);
      }
      assertThat(path).startsWith(sum + " ns");
    }
  }
}
