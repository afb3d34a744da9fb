package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.GCD;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code kiln check}, on the files of a run and on corrupted copies. */
class CheckCommandTest {
  @TempDir Path folder;

  private Invocation run;

  @BeforeEach
  void runTheFlow() {
    run = kiln("run", GCD, "--out", folder).succeeds();
  }

  @Test
  void acceptsARunRepeatsItsFiguresAndWritesNothing() throws IOException {
    Map<String, String> before = Folders.contents(folder);

    Invocation check = kiln("check", GCD, "--results", folder).succeeds();

    assertThat(check.err()).as("digests are chained").doesNotContain("warning");
    assertThat(check.out()).contains("are legal", "gcd.net", "gcd.place", "gcd.route");
    assertThat(check.out().lines().filter(line -> line.matches(" +(wirelength|critical path).*")))
        .hasSize(2)
        .isSubsetOf(run.out().lines().toList());
    assertThat(Folders.contents(folder)).isEqualTo(before);
  }

  @Test
  void checksOnlyWhatIsThereOrIsNamed() throws IOException {
    assertThat(kiln("check", GCD, "--net", folder.resolve("gcd.net")).succeeds().out())
        .contains("gcd.net")
        .doesNotContain("gcd.place");

    Files.delete(folder.resolve("gcd.route"));

    assertThat(kiln("check", GCD, "--results", folder).succeeds().out())
        .contains("gcd.place")
        .doesNotContain("wirelength");
  }

  @Test
  void neverComputesAMissingStage() throws IOException {
    Files.delete(folder.resolve("gcd.place"));

    assertThat(kiln("check", GCD, "--results", folder).exitsWith(2).err())
        .contains("without its placement");
  }

  @Test
  void aPackingTooLargeForItsDeviceIsIllegal() {
    assertThat(
            kiln("check", GCD, "--net", folder.resolve("gcd.net"), "--grid", "3x3")
                .exitsWith(2)
                .err())
        .contains("sites");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gcd.net | <port name=\"outpad\">[^<]+ | <port name=\"outpad\">open",
        "gcd.place | (?m)^(\\S+\\t+)[0-9]+\\t[0-9]+\\t | $10\t0\t0\t0 #",
        "gcd.route | (?m)^Node:.*CHAN.*\\n | ''"
      })
  void rejectsACorruptedFile(String name, String pattern, String replacement) throws IOException {
    Path file = folder.resolve(name);
    Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));

    Invocation check = kiln("check", GCD, "--results", folder).exitsWith(2);

    assertThat(check.err()).containsPattern(name + "(:[0-9]+)?: error: ");
    assertThat(check.out()).isEmpty();
  }
}
