package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code kiln reliability} at the fault rates of real silicon, and with each of its options. */
class ReliabilityEdgesTest {
  @TempDir private Path scratch;
  private Case files;

  @BeforeEach
  void copyTheCase() {
    files = Case.copy("side/reliability-zero-failure", scratch);
  }

  private Invocation reliability(String arguments) {
    return files.kiln("reliability " + arguments, "--out", files.results()).succeeds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "pairwise", "hybrid", "injection"})
  void oneGateFailsAtItsFaultRateHoweverSmall(String estimator) {
    for (String rate :
        List.of(
            "0.00e+00", "1.00e-300", "1.00e-18", "1.00e-16", "3.00e-14", "1.00e-09", "1.00e+00")) {
      assertThat(reliability("top.bench --estimator " + estimator + " --fault-rate " + rate).out())
          .containsPattern("failure +" + Pattern.quote(rate));
    }
  }

  /** Twenty inputs at 1 let the flip of {@code g} through, which no random pattern has. */
  @ParameterizedTest
  @CsvSource({"exact, 9.54e-25", "pairwise, at most 1.00e-18", "injection, at most 1.00e-18"})
  void aFaultThatIsSeldomSeenIsNotCalledImpossible(String estimator, String failure)
      throws IOException {
    List<String> inputs = IntStream.range(0, 20).mapToObj(i -> "i" + i).toList();
    Files.writeString(
        files.file("wide.bench"),
        "INPUT(a)\nINPUT("
            + String.join(")\nINPUT(", inputs)
            + ")\nOUTPUT(y)\ng = NOT(a)\ny = AND(g, "
            + String.join(", ", inputs)
            + ")\n");
    Files.writeString(files.file("rates"), "g 1e-18");

    assertThat(
            reliability("wide.bench --fault-rate 0 --fault-rates rates --estimator " + estimator)
                .out())
        .contains(failure);
  }

  @ParameterizedTest
  @CsvSource({
    "--estimator injection --precision 0.01 --seed 2 --list 0 --input-probability 1, false",
    "--samples 10 --precision 0.01, true",
    "--estimator hybrid --samples 10 --node-limit 500, true",
    "--node-limit 500, false",
    "--harden size --area-budget 300, false",
    "--harden size --tries 5, true",
    "--harden rewire --tries 5, false"
  })
  void anOptionWithoutEffectDrawsAWarning(String flags, boolean isIdle) {
    assertThat(reliability("top.bench " + flags).err().contains("is ignored")).isEqualTo(isIdle);
  }

  @Test
  void theConsoleSaysAsMuchAsItIsAskedTo() {
    assertThat(files.kiln("reliability top.bench --quiet --out", files.results()).succeeds().out())
        .isEmpty();
    assertThat(reliability("top.bench --verbose").out()).contains("failure");
  }

  @Test
  void hardeningShowsInTheFailureAndItsFilesGoWithIt() {
    assertThat(reliability("top.bench --fault-rate 1e-18 --harden size --area-budget 300").out())
        .containsPattern("failure +1.00e-18 +0.00e\\+00");
    assertThat(files.results().resolve("top.hardened.blif")).exists();

    reliability("top.bench");
    assertThat(files.results().resolve("top.hardened.blif")).doesNotExist();
  }
}
