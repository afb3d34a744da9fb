package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.GCD;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same inputs give the same files, whatever else differs. */
class RepeatabilityTest {
  @TempDir Path folder;

  @Test
  void processesThreadsLocalesAndFoldersMakeNoDifference() throws Exception {
    Path one = Files.createDirectory(folder.resolve("one"));
    Path other = Files.createDirectory(folder.resolve("an other folder"));
    Path copy = Files.copy(GCD, other.resolve("gcd.blif"));
    List<String> turkish = List.of("-Duser.language=tr", "-Duser.country=TR");

    Invocation.process(
            one, List.of(), "run", GCD, "--seed", 7, "--threads", 1, "--set", "place.inner-num=0.5")
        .succeeds();
    Invocation second =
        Invocation.process(
                other,
                turkish,
                "run",
                copy,
                "--seed",
                7,
                "--threads",
                2,
                "--set",
                "place.inner-num=0.5")
            .succeeds();

    assertThat(Folders.repeatable(other.resolve("gcd.results")))
        .hasSize(6)
        .isEqualTo(Folders.repeatable(one.resolve("gcd.results")));
    assertThat(Folders.summary(other.resolve("gcd.results")).get("critical_path_ns"))
        .isEqualTo(Folders.summary(one.resolve("gcd.results")).get("critical_path_ns"));
    assertThat(second.out()).containsPattern("critical path +[0-9]+\\.[0-9]{3} ns");
  }

  @Test
  void oneTwoAndFiveThreadsGiveTheSameBytesWhereAllStagesAreShared() throws IOException {
    Path circuit = Files.writeString(folder.resolve("mesh.blif"), MeshCircuit.of(52));
    List<Map<String, String>> results = new ArrayList<>();
    for (int threads : new int[] {1, 2, 5}) {
      results.add(
          Folders.repeatable(
              run(
                  "on " + threads,
                  circuit,
                  "--threads",
                  threads,
                  "--effort",
                  "fast",
                  "--set",
                  "pack.element-moves=on",
                  "--set",
                  "place.regions=4")));
    }
    assertThat(results.get(0)).hasSize(6);
    assertThat(results.stream().distinct().count()).isOne();
  }

  @Test
  void anotherSeedGivesAnotherPlacement() throws IOException {
    Path first = run("first", GCD, "--seed", 1, "--stop-after", "place");
    Path second = run("second", GCD, "--seed", 2, "--stop-after", "place");

    assertThat(second.resolve("gcd.place"))
        .content()
        .isNotEqualTo(Files.readString(first.resolve("gcd.place")));
  }

  @Test
  void crlfAndContinuationsChangeOnlyTheDigests() throws IOException {
    String text = Files.readString(GCD).replace(".names ", ".names \\\n  ").replace("\n", "\r\n");
    Path circuit = Files.writeString(folder.resolve("gcd.blif"), text);

    assertThat(withoutDigests(run("crlf", circuit))).isEqualTo(withoutDigests(run("lf", GCD)));
  }

  @Test
  void resumingFromFilesEqualsTheWholeRun() throws IOException {
    Path steps = run("steps", GCD, "--stop-after", "pack");
    Path net = steps.resolve("gcd.net");
    run("steps", GCD, "--net", net, "--stop-after", "place");
    run("steps", GCD, "--net", net, "--place", steps.resolve("gcd.place"));

    assertThat(Folders.repeatable(steps))
        .hasSize(6)
        .isEqualTo(Folders.repeatable(run("whole", GCD)));
    assertThat(Folders.summary(steps))
        .containsKey("seconds/route")
        .doesNotContainKeys("seconds/pack", "seconds/place", "moves");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph.xml", "graph.xml.gz"})
  void routingOnAWrittenGraphEqualsRoutingOnAGeneratedOne(String name) throws IOException {
    Path graph = folder.resolve("graphs").resolve(name);
    Path first = run("first", GCD, "--channel-width", 60, "--write-rr-graph", graph);
    Path second =
        run(
            "second",
            GCD,
            "--net",
            first.resolve("gcd.net"),
            "--place",
            first.resolve("gcd.place"),
            "--read-rr-graph",
            graph);

    assertThat(Files.readAllBytes(graph)[0])
        .isEqualTo(name.endsWith(".gz") ? (byte) 0x1f : (byte) '<');
    // Only a graph of Kiln's own can be rebuilt from its width, so only then is that noted.
    String note = "# Channel width: 60\n";
    Map<String, String> expected = Folders.repeatable(first);
    assertThat(expected.get("gcd.route")).containsOnlyOnce(note);
    expected.compute("gcd.route", (file, text) -> text.replace(note, ""));
    // For the same reason, only then does the state hold routes.
    Map<String, String> actual = Folders.repeatable(second);
    assertThat(actual.remove("gcd.state")).hasSizeLessThan(expected.remove("gcd.state").length());
    assertThat(actual).isEqualTo(expected);
  }

  @Test
  void slowerLutsRetimeTheSameResultsWithAWarning() throws IOException {
    Path fast = run("fast", GCD, "--arch", "classic");
    Path architecture =
        Files.writeString(
            folder.resolve("slow luts.xml"),
            withLutDelaysDoubled(kiln("architectures", "classic").out()));
    Path slow = folder.resolve("slow");

    Invocation retimed =
        kiln(
            "run",
            GCD,
            "--arch",
            architecture,
            "--out",
            slow,
            "--net",
            fast.resolve("gcd.net"),
            "--place",
            fast.resolve("gcd.place"),
            "--route",
            fast.resolve("gcd.route"));

    assertThat(retimed.succeeds().err())
        .containsOnlyOnce("warning: this file was made from another architecture");
    assertThat(Folders.summary(slow).get("wirelength"))
        .isEqualTo(Folders.summary(fast).get("wirelength"));
    assertThat(Folders.summary(slow).get("critical_path_ns"))
        .isGreaterThan(Folders.summary(fast).get("critical_path_ns") + 1);
  }

  private static String withLutDelaysDoubled(String xml) {
    Pattern delay = Pattern.compile("[0-9.]+e-[0-9]+");
    return Pattern.compile("(?s)blif_model=\"\\.names\".*?</pb_type>")
        .matcher(xml)
        .replaceAll(
            lut ->
                delay
                    .matcher(lut.group())
                    .replaceAll(number -> Double.toString(2 * Double.parseDouble(number.group()))));
  }

  private Path run(String name, Object... args) {
    Path out = folder.resolve(name);
    kiln(Stream.concat(Stream.of("run", "--out", out), Arrays.stream(args)).toArray()).succeeds();
    return out;
  }

  private static Map<String, String> withoutDigests(Path results) throws IOException {
    Map<String, String> files = Folders.repeatable(results);
    files.replaceAll((name, text) -> text.replaceAll("SHA256:[0-9a-f]+", ""));
    return files;
  }
}
