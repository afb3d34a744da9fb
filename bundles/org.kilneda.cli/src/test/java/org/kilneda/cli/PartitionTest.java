package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.flow.report.Summary;

/** {@code kiln partition}, and the placer that is built on it. */
class PartitionTest {
  private static final Path SYSTOLIC = Invocation.ROOT.resolve("examples/systolic.blif");

  /** Two triangles with one net between them. */
  private static final String DUMBBELL = "7 6\n1 2\n2 3\n1 3\n3 4\n4 5\n5 6\n4 6\n";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static double figure(Invocation run, String before) {
    Matcher found = Pattern.compile(before + " +([\\d.]+)").matcher(run.out());
    assertThat(found.find()).as(run.out()).isTrue();
    return Double.parseDouble(found.group(1));
  }

  @Test
  void theFileHasAPartOnEachLineAndObeysTheFixFile() throws IOException {
    Path graph = write("t.hgr", DUMBBELL);

    Invocation run =
        Invocation.kiln("partition", graph, "--fix", write("t.fix", "1\n-1\n-1\n-1\n-1\n-1\n"))
            .succeeds();

    assertThat(folder.resolve("t.hgr.part.2")).hasContent("1\n1\n1\n0\n0\n0\n");
    assertThat(figure(run, "cut")).isEqualTo(1);
  }

  @Test
  void anImpossibleBalanceIsExplainedAndLeavesTheEarlierFile() throws IOException {
    Path out = folder.resolve("parts");
    Invocation.kiln("partition", write("even.hgr", "1 2\n1 2\n"), "--out", out).succeeds();
    String earlier = Files.readString(out);
    Path heavy = write("heavy.hgr", "1 3 10\n1 2 3\n1\n8\n1\n");
    Path lumpy = write("lumpy.hgr", "1 3 10\n1 2 3\n4\n4\n4\n");

    assertThat(Invocation.kiln("partition", heavy, "--out", out).exitsWith(1).err())
        .contains("vertex 2 weighs 8, but a part may hold 5");
    assertThat(Invocation.kiln("partition", lumpy, "--out", out).exitsWith(1).err())
        .contains("no partition was found", "greater imbalance");
    assertThat(Invocation.kiln("partition", lumpy, "--out", lumpy).exitsWith(2).err())
        .contains("would replace this file");
    assertThat(
            Invocation.kiln("partition", lumpy, "--set", "partition.weights=slack")
                .exitsWith(2)
                .err())
        .contains("needs a circuit");
    assertThat(out).hasContent(earlier);
  }

  @Test
  void statisticalWeightsTradeCutForDelay() throws IOException {
    Path out = folder.resolve("parts");
    List<Invocation> runs =
        Stream.of("none", "statistical")
            .map(
                weights ->
                    Invocation.kiln(
                            "partition",
                            Invocation.GCD,
                            "--out",
                            out,
                            "--parts",
                            12,
                            "--effort",
                            "fast",
                            "--set",
                            "partition.weights=" + weights)
                        .succeeds())
            .toList();

    assertThat(figure(runs.get(1), "mean")).isLessThan(figure(runs.get(0), "mean"));
    assertThat(figure(runs.get(1), "cut")).isGreaterThan(figure(runs.get(0), "cut"));
    assertThat(Files.readAllLines(folder.resolve("parts.names")))
        .doesNotHaveDuplicates()
        .hasSameSizeAs(Files.readAllLines(out));
  }

  private Map<String, Double> place(Object... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("run", SYSTOLIC, "--out", folder, "--stop-after", "place"));
    words.addAll(List.of(flags));
    Invocation.kiln(words.toArray()).succeeds();
    return Summary.numbersIn(Files.readAllBytes(folder.resolve("summary.json")));
  }

  @Test
  void thePartitionPlacerMatchesTheAnneal() throws IOException {
    double annealed = place("--placer", "anneal").get("bounding_box_cost");

    assertThat(
            place("--net", folder.resolve("systolic.net"), "--placer", "partition")
                .get("bounding_box_cost"))
        .isLessThan(1.08 * annealed);
  }

  @Test
  void robustWeightsGiveAnotherPlacementAndAnyCanBeDisturbed() throws IOException {
    Map<String, Double> bySlack = place("--set", "report.disturbance=on");
    Map<String, Double> robust =
        place(
            "--net",
            folder.resolve("systolic.net"),
            "--set",
            "report.disturbance=on",
            "--set",
            "place.weights=robust");

    assertThat(robust.get("bounding_box_cost")).isNotEqualTo(bySlack.get("bounding_box_cost"));
    for (Map<String, Double> figures : List.of(bySlack, robust)) {
      assertThat(figures.get("disturbance.heat")).isBetween(0.049, 0.251);
      assertThat(figures.get("disturbance.noise")).isPositive();
      assertThat(figures.get("disturbance.spread")).isStrictlyBetween(0.0, 0.25);
    }
  }
}
