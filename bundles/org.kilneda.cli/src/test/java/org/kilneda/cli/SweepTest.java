package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.flow.report.Summary;

/** Sweeps, whose runs are real processes. */
class SweepTest {
  @TempDir Path folder;

  private Invocation sweep(Object... arguments) {
    return Invocation.kiln(
        Stream.concat(
                Stream.of(
                    "sweep",
                    "--arch",
                    "classic",
                    "--stop-after",
                    "place",
                    "--out",
                    folder.resolve("out")),
                Stream.of(arguments))
            .toArray());
  }

  /** Takes a table in which no cell has a comma. */
  private List<Map<String, String>> rows() throws IOException {
    List<String[]> lines =
        Files.readAllLines(folder.resolve("out/results.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
        .toList();
  }

  @Test
  void aRowIsTheSingleRunAndIsMadeOnlyOnceForTheSameContents() throws IOException {
    Path circuit = Files.copy(Invocation.GCD, folder.resolve("gcd.blif"));
    String placers = "placer=force,cluster-seed+quench";
    assertThat(sweep(circuit, "--vary", placers, "--seeds", 2).succeeds().out())
        .contains("4 of 4 runs are done", "cluster-seed+quench");
    List<Map<String, String>> rows = rows();
    assertThat(rows)
        .extracting(row -> row.get("placer") + row.get("seed"))
        .containsExactly("force1", "force2", "cluster-seed+quench1", "cluster-seed+quench2");
    Path single = folder.resolve("single");
    Invocation.kiln(
            "run",
            circuit,
            "--arch",
            "classic",
            "--stop-after",
            "place",
            "--placer",
            "force",
            "--seed",
            2,
            "--out",
            single)
        .succeeds();
    Summary.numbersIn(Files.readAllBytes(single.resolve("summary.json")))
        .forEach(
            (key, value) ->
                assertThat(
                        key.startsWith("seconds.")
                            || Double.parseDouble(rows.get(1).get(key)) == value)
                    .as(key)
                    .isTrue());
    assertThat(folder.resolve("out").resolve(rows.get(1).get("folder")).resolve("gcd.place"))
        .hasSameBinaryContentAs(single.resolve("gcd.place"));
    assertThat(folder.resolve("out/quality.svg"))
        .content()
        .contains("placing time", "cluster-seed+quench");

    Path moved =
        Files.move(circuit, Files.createDirectory(folder.resolve("elsewhere")).resolve("gcd.blif"));
    assertThat(sweep(moved, "--vary", placers, "--seeds", 2).succeeds().out())
        .contains("4 had been finished before");
    assertThat(rows()).isEqualTo(rows);
    Files.writeString(moved, "# edited\n", StandardOpenOption.APPEND);
    assertThat(sweep(moved, "--vary", "placer=force").succeeds().out()).doesNotContain("before");
  }

  @Test
  void aFailedRunIsARowAndUsersTextStaysText() throws IOException {
    Path odd = Files.writeString(folder.resolve("=a <b> \"c\".blif"), ".model m\n.bogus\n");
    Invocation run = sweep(odd, Invocation.GCD, "--vary", "grid=4x4,14x14").succeeds();
    assertThat(run.out()).contains("1 of 4 runs are done");
    assertThat(run.err()).contains("gcd (classic grid=4x4, seed 1) has failed");
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains(
            "\n\"'=a <b> \"\"c\"\"\",classic,1,4x4,failed,",
            ".blif:2: ",
            "gcd,classic,1,14x14,done,14,14");
    assertThat(folder.resolve("out/results.html"))
        .content()
        .contains("=a &lt;b&gt;")
        .doesNotContain("<b>");
  }

  @Test
  void anOptionThatIsVariedToNoEffectIsPointedOutOnce() {
    String warning = "option arch.k is ignored";
    assertThat(sweep(Invocation.GCD, "--vary", "arch.k=4,5").succeeds().err())
        .containsOnlyOnce(warning);
    assertThat(folder.resolve("out/results.html")).content().contains(warning);
  }

  @Test
  void aRunBeyondItsLimitsFails() throws IOException {
    sweep(Invocation.GCD, "--placer", "anneal", "--set", "place.inner-num=1000", "--time-limit", 1)
        .exitsWith(1);
    assertThat(rows().get(0).get("cause")).isEqualTo("it took longer than the limit of 1 s");
    assertThat(sweep(Invocation.GCD, "--grid", "900x900", "--memory-limit", 32).exitsWith(1).err())
        .contains("out of memory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "placer=force,gordion | Did you mean \"gordian\"",
        "efort=fast | Did you mean \"effort\"",
        "effort=fast,slow | \"slow\" is not a value",
        "effort | has no values",
        "stop-after=pack,place | both set and varied",
        "arch=classic,default | repeat --arch",
        "seed=1,2 | --seeds"
      })
  void aWrongPlanIsRefusedBeforeAnyRun(String varied, String words) {
    assertThat(sweep(Invocation.GCD, "--vary", varied).exitsWith(2).err()).contains(words);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
