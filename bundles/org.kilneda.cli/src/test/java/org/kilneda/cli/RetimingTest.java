package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.kilneda.cli.Invocation.kiln;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Retiming from the command line: the new netlist is faster, and behaves as the old one. */
class RetimingTest {
  @TempDir Path folder;

  /** Returns some inverters in a row. */
  private static String logic(String from, String to, int length) {
    return IntStream.range(0, length)
        .mapToObj(
            i ->
                ".names %s %s\n0 1\n"
                    .formatted(i == 0 ? from : to + i, i == length - 1 ? to : to + (i + 1)))
        .collect(Collectors.joining());
  }

  /** Deep random logic with feedback, and flip-flops with either initial value anywhere in it. */
  private static String randomCircuit(Random random) {
    StringBuilder blif =
        new StringBuilder(
            ".model random\n.inputs clk s0 s1\n.outputs s39 s38 back\n.latch s37 back re clk 1\n");
    for (int signal = 2; signal < 40; signal++) {
      if (random.nextInt(signal < 8 || signal > 33 ? 2 : 8) == 0) {
        blif.append(".latch s%d s%d re clk %d\n".formatted(signal - 1, signal, random.nextInt(2)));
      } else {
        String other =
            random.nextInt(20) == 0 ? "back" : "s" + Math.max(0, signal - 2 - random.nextInt(3));
        blif.append(
            ".names s%d %s s%d\n%s\n"
                .formatted(
                    signal - 1,
                    other,
                    signal,
                    List.of("01 1\n10 1", "11 1", "00 0", "10 0").get(random.nextInt(4))));
      }
    }
    return blif + ".end\n";
  }

  private Map<String, Double> retime(String blif, Object... flags) throws IOException {
    Path circuit = Files.writeString(folder.resolve("c.blif"), blif);
    kiln(Stream.concat(
                Stream.of(
                    "run", circuit, "--out", folder, "--retime", "after", "--stop-after", "pack"),
                Stream.of(flags))
            .toArray())
        .succeeds();
    return Folders.summary(folder);
  }

  private List<String> latches() throws IOException {
    return Files.readAllLines(folder.resolve("c.retimed.blif")).stream()
        .filter(line -> line.startsWith(".latch"))
        .toList();
  }

  @Test
  void abcProvesRandomCircuitsEquivalent() throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "yosys-abc"))),
        "Yosys is not installed");
    Random random = new Random(1);
    int faster = 0;
    for (int round = 0; round < 30; round++) {
      String blif = randomCircuit(random);
      Map<String, Double> figures = retime(blif);
      faster += figures.get("retiming/after_ns") < figures.get("retiming/before_ns") ? 1 : 0;
      assertThat(
              Invocation.process(folder, List.of("yosys-abc", "-c", "dsec c.blif c.retimed.blif"))
                  .out())
          .as(blif)
          .contains("Networks are equivalent");
    }
    assertThat(faster).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"after", "aware"})
  void theRetimedNetlistRunsFasterFromTheSamePlacement(String how) throws IOException {
    retime(
        ".model m\n.inputs clk a\n.outputs y\n.latch a b re clk 1\n.latch b c re clk 0\n"
            + logic("c", "y", 24),
        "--retime",
        how,
        "--stop-after",
        "route");
    double beforeNs = Folders.summary(folder).get("critical_path_ns");
    assertThat(Folders.summary(folder).get("retiming/before_ns")).isCloseTo(beforeNs, within(0.2));
    Path again = folder.resolve("again");

    kiln("run", folder.resolve("c.retimed.blif"), "--from", folder, "--out", again).succeeds();

    assertThat(Folders.summary(again).get("critical_path_ns")).isLessThan(0.5 * beforeNs);
  }

  /**
   * No past makes a signal and its inverse both 1, so these two cannot move back across the fork.
   */
  @Test
  void registersWithoutAPastStayBehindTheConflict() throws IOException {
    Map<String, Double> figures =
        retime(
            ".model m\n.inputs clk a\n.outputs y z\n"
                + logic("a", "n", 12)
                + logic("n", "p", 1)
                + logic("n", "q", 2)
                + ".latch p y re clk 1\n.latch q z re clk 1\n");
    assertThat(latches()).hasSize(2);
    assertThat(figures.get("retiming/after_ns"))
        .isGreaterThan(0.8 * figures.get("retiming/before_ns"));
  }

  @Test
  void nothingMovesBetweenClocksOrAcrossAHardBlock() throws IOException {
    Path sdc =
        Files.writeString(
            folder.resolve("c.sdc"),
            "create_clock -period 2 clk\n"
                + "create_clock -period 3 other\n"
                + "set_output_delay -clock clk 0 y");
    String crossing =
        ".latch a far re other 0\n.latch far meta re clk 0\n.latch meta safe re clk 0\n";
    String block = ".latch safe m re clk 0\n.subckt multiply a[0]=m b[0]=m out[0]=product\n";
    retime(
        ".model m\n.inputs clk other a\n.outputs y\n"
            + crossing
            + block
            + logic("product", "y", 30),
        "--sdc",
        sdc);
    assertThat(latches())
        .containsExactlyInAnyOrderElementsOf(
            (crossing + block).lines().filter(line -> line.startsWith(".latch")).toList());
    kiln(
            "run",
            folder.resolve("c.retimed.blif"),
            "--stop-after",
            "pack",
            "--out",
            folder.resolve("again"))
        .succeeds();
  }

  @Test
  void theEstimateBeforeRetimingIsTheCriticalPathEvenAlongACarryChain() throws IOException {
    kiln(
            "run",
            Invocation.ROOT.resolve("examples/tutorial.kiln"),
            "--retime",
            "after",
            "--out",
            folder)
        .succeeds();
    Map<String, Double> figures = Folders.summary(folder);
    assertThat(figures.get("retiming/before_ns"))
        .isCloseTo(figures.get("critical_path_ns"), within(1e-3));
  }

  @Test
  void aRegisterThatAnExceptionNamesStays() throws IOException {
    String blif =
        ".model m\n.inputs clk a\n.outputs y\n" + logic("a", "n", 12) + ".latch n y re clk 0\n";
    String clock =
        "create_clock -period 2 clk\n"
            + "set_input_delay -clock clk 0 a\n"
            + "set_output_delay -clock clk 0 y\n";
    retime(blif, "--sdc", Files.writeString(folder.resolve("free.sdc"), clock));
    assertThat(latches()).singleElement().isNotEqualTo(".latch n y re clk 0");
    retime(
        blif,
        "--sdc",
        Files.writeString(
            folder.resolve("named.sdc"), clock + "set_multicycle_path 2 -to [get_cells y]"));
    assertThat(latches()).containsExactly(".latch n y re clk 0");
  }
}
