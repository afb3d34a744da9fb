package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.report.ProgressLines;

/** What reaches the screen or the log at each verbosity. */
class TerminalTest {
  private static final String ESCAPE = Character.toString(27);

  @TempDir Path folder;
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  private Terminal terminal(boolean interactive, Map<String, String> environment) {
    PrintStream stream = new PrintStream(screen, true, StandardCharsets.UTF_8);
    return new Terminal(stream, stream, interactive, environment);
  }

  @ParameterizedTest
  @CsvSource({"true, '', true", "true, 1, false", "false, '', false"})
  void colourNeedsAScreenAndYieldsToNoColor(boolean interactive, String noColor, boolean coloured) {
    terminal(interactive, Map.of("NO_COLOR", noColor))
        .report(Diagnostic.error("a.b", Location.NONE, "it broke", ""));
    assertThat(screen.toString(StandardCharsets.UTF_8).contains(ESCAPE)).isEqualTo(coloured);
  }

  @Test
  void aLongStageGetsMoreLinesInALog() {
    long[] seconds = {0};
    Progress display =
        new ProgressLines(terminal(false, Map.of())::log, false, () -> seconds[0] * 1_000_000_000);
    display.begin("route");
    for (; seconds[0] < 40; seconds[0]++) {
      display.update(0.5, "round 2");
    }
    assertThat(screen.toString(StandardCharsets.UTF_8).lines())
        .containsExactly(
            "kiln: route",
            "kiln: route, after 15.0 s: round 2",
            "kiln: route, after 30.0 s: round 2");
  }

  @Test
  void quietLeavesOnlyWarnings() {
    Invocation run =
        Invocation.kiln(
                "run",
                Invocation.COUNTER,
                "--out",
                folder,
                "--quiet",
                "--set",
                "place.alignment=off")
            .succeeds();
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("kiln: warning: option place.alignment is ignored")
        .hasLineCount(2);
  }

  @Test
  void verboseTimesTheStagesAndGivesCodes() {
    Invocation run =
        Invocation.kiln(
                "run",
                Invocation.COUNTER,
                "--out",
                folder,
                "--verbose",
                "--target-yield",
                0.9,
                "--set",
                "ssta=off")
            .succeeds();
    assertThat(run.err())
        .containsPattern("kiln: route took [0-9.]+ s")
        .contains("statistical timing is off. [usage.idle-option]");
  }

  @Test
  void bashCompletesCommandsFlagsAndChoices() throws IOException, InterruptedException {
    Path script =
        Files.writeString(
            folder.resolve("kiln.bash"), Invocation.kiln("completion").succeeds().out());
    String trial =
        """
        source "$0"
        for line in 'ren' 'run --eff' 'run --effort h'; do
          COMP_LINE="kiln $line"
          COMP_WORDS=($COMP_LINE)
          COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
          _complete_kiln 2>/dev/null
          echo "${COMPREPLY[*]}"
        done
        """;
    Process bash = new ProcessBuilder("bash", "-c", trial, script.toString()).start();
    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactly("render", "--effort", "high");
    assertThat(bash.waitFor()).isZero();
  }
}
