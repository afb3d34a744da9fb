package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.flow.report.Summary;

/** {@code kiln reliability}, from files to files. */
class ReliabilityTest {
  private static final Path VOTER = Invocation.ROOT.resolve("examples/voter.bench");

  @TempDir Path folder;

  private Invocation assess(Object... arguments) {
    return Invocation.kiln(
        Stream.concat(
                Stream.of("reliability", "--out", folder.resolve("out")), Stream.of(arguments))
            .toArray());
  }

  private double figure(String key) throws IOException {
    return Summary.numbersIn(Files.readAllBytes(folder.resolve("out/reliability.json"))).get(key);
  }

  @Test
  void theDefaultGoesBySizeAndSaysHowFarToTrustIt() throws IOException {
    assertThat(assess(VOTER).succeeds().out())
        .contains("15 gates", "exact, by decision diagrams", "weakest gates");
    double exact = figure("reliability");
    assess(VOTER, "--estimator", "injection").succeeds();
    assertThat(figure("reliability")).isNotEqualTo(exact).isCloseTo(exact, within(0.003));

    assertThat(
            assess(Invocation.ROOT.resolve("examples/systolic.blif"), "--precision", 0.01)
                .succeeds()
                .out())
        .contains("fault injection", "95 % sure");
    assertThat(
            assess(Invocation.GCD, "--estimator", "exact", "--node-limit", 1000).exitsWith(1).err())
        .contains("too large for decision diagrams of 1000 nodes");
  }

  @Test
  void failuresTooRareToSampleAreTheSumOfTheRisks() throws IOException {
    Invocation exact = assess(VOTER, "--fault-rate", 1e-8, "--tries", 5).succeeds();
    double failure = 1 - figure("reliability");
    assertThat(exact.out()).contains(String.format(Locale.ROOT, "%.2e\n", failure));
    assertThat(exact.err()).contains("option tries is ignored");
    assertThat(assess(VOTER, "--fault-rate", 1e-8, "--estimator", "injection").succeeds().out())
        .contains("the sum of the gates' risks");
    assertThat(figure("risk")).isCloseTo(failure, within(0.03 * failure));
  }

  @Test
  void aSequentialCircuitIsCutAndTakesItsOwnProbabilities() throws IOException {
    Path circuit =
        Files.writeString(
            folder.resolve("loop.bench"),
            "INPUT(a)\nOUTPUT(q)\nq = DFF(d)\np = BUFF(q)\nd = AND(a, p)\n");

    assess(
            circuit,
            "--fault-rate",
            0,
            "--probabilities",
            Files.writeString(folder.resolve("p"), "a 0.3\n"),
            "--fault-rates",
            Files.writeString(folder.resolve("r"), "p 0.1\n"))
        .succeeds();

    assertThat(figure("reliability")).isCloseTo(1 - 0.3 * 0.1, within(1e-12));
  }

  @Test
  void theHardenedFilesHaveTheReliabilityThatIsReported() throws IOException {
    assertThat(assess(VOTER, "--harden", "both").succeeds().out())
        .contains("area", "power", "delay");
    double reported = figure("hardened.reliability");
    assertThat(reported).isGreaterThan(figure("reliability"));

    assess(
            folder.resolve("out/voter.hardened.blif"),
            "--fault-rates",
            folder.resolve("out/voter.hardened.rates"))
        .succeeds();

    assertThat(figure("reliability")).isCloseTo(reported, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y = NAND(a, a) | a 1.5 | p:1: error: \"1.5\" is not a probability",
        "y = NAND(a, a) | y 0.5 | p:1: error: the circuit has no input or register \"y\"",
        "y = MAJ(a, a) | a 0.5 | bad.bench:3: error: there is no gate MAJ",
        "y = NAND(a, y) | a 0.5 | bad.bench:3: error: \"y\" is on a combinational loop"
      })
  void badInputIsNamedWithItsLine(String gate, String probability, String message)
      throws IOException {
    Path circuit = Files.writeString(folder.resolve("bad.bench"), "INPUT(a)\nOUTPUT(y)\n" + gate);

    assertThat(
            assess(circuit, "--probabilities", Files.writeString(folder.resolve("p"), probability))
                .exitsWith(2)
                .err())
        .contains(message);
    assertThat(assess(VOTER, "--fault-rate", -0.1).exitsWith(2).err())
        .contains("fault-rate", "from 0.0 to 1.0");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
