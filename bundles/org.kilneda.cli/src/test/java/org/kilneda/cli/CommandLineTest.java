package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.COUNTER;
import static org.kilneda.cli.Invocation.GCD;
import static org.kilneda.cli.Invocation.ROOT;
import static org.kilneda.cli.Invocation.kiln;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kilneda.flow.FlowOptions;

/** Usage, help, the listing commands, and how failures reach the shell. */
class CommandLineTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "route | there is no command \"route\"",
        "run | no circuit is given",
        "run a.blif b.blif | \"b.blif\" cannot be added",
        "rnu | Did you mean \"run\"?",
        "run a.blif --sede 3 | Did you mean \"--seed\"?",
        "run a.blif --effort hihg | Did you mean \"high\"?",
        "run a.blif --set pack.guide=on | Did you mean \"pack.guided\"?",
        "run a.blif --pack.guided off | Write --set pack.guided=VALUE",
        "run a.blif --quiet --verbose | contradict",
        "architectures clasic | Did you mean \"classic\"?",
        "run a.blif --seed | missing required parameter for option '--seed'",
        "run a.blif --seed -1 | a whole number from 0",
        "run a.blif --out= | --out is given an empty value",
        "run a.blif --grid 7 | a size such as 20x16",
        "run a.blif --effort utmost | one of fast, default, high",
        "run a.blif --set seed | Write KEY=VALUE",
        "run a.blif --set no.such=1 | there is no option \"no.such\"",
        "check a.blif --place a.place | a placement cannot be checked without its packing",
        "check a.blif --net a.net --results a | cannot be given together",
        "check a.blif --results nowhere | there is no a.net here",
        "architectures gothic | Choose one of: default, classic"
      })
  void badUsageExitsWith2(String line, String message) {
    Invocation run = kiln((Object[]) line.split(" ")).exitsWith(2);

    assertThat(run.err()).contains("error: ", message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void badInputExitsWith2() {
    Path out = folder.resolve("out");

    assertThat(kiln().exitsWith(2).err()).contains("no command");
    assertThat(kiln("run", folder.resolve("a.blif"), "--out", out).exitsWith(2).err())
        .contains("a.blif: error: ");
    assertThat(kiln("run", COUNTER, "--arch", "no.xml", "--out", out).exitsWith(2).err())
        .contains("no.xml: error: ");
    assertThat(kiln("run", COUNTER, "--placer", "dice", "--out", out).exitsWith(2).err())
        .contains("\"dice\"");
    assertThat(kiln("run", "a\0b").exitsWith(2).err()).contains("cannot be the name of a file");
    assertThat(out).doesNotExist();
  }

  @Test
  void aDesignThatDoesNotFitOrRouteExitsWith1() {
    assertThat(
            kiln("run", GCD, "--arch", "classic", "--grid", "5x5", "--out", folder)
                .exitsWith(1)
                .err())
        .contains("sites");
    assertThat(
            kiln("run", GCD, "--arch", "classic", "--channel-width", 1, "--out", folder)
                .exitsWith(1)
                .err())
        .contains("error: ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDefectExitsWith70AndAShortMessage() {
    Runnable defective =
        () -> {
          throw new IllegalStateException("two nets on one wire");
        };

    assertThat(Main.guarded(defective, terminal(false)).value()).isEqualTo(70);
    assertThat(screen()).contains("defect", "two nets on one wire").hasLineCount(2);
  }

  @Test
  void runningOutOfMemorySaysHowToAllowMore() throws Exception {
    Invocation run =
        Invocation.process(folder, List.of("-Xmx32m"), "run", COUNTER, "--grid", "4000x4000");

    assertThat(run.exitsWith(70).err()).contains("out of memory", "KILN_JAVA_OPTS=-Xmx1g");
  }

  @Test
  void controlCharactersAreSpelledOut() throws IOException {
    String escape = Character.toString(27);
    Path circuit = folder.resolve("a" + escape + "[2J.blif");
    Files.writeString(circuit, ".model m\n.inputs a\n.outputs a y" + escape + "[31m\n.end\n");

    Invocation refused = kiln("run", circuit, "--out", folder).exitsWith(2);
    Files.copy(GCD, circuit, StandardCopyOption.REPLACE_EXISTING);
    Invocation done = kiln("run", circuit, "--stop-after", "pack", "--out", folder).succeeds();

    assertThat(refused.err()).contains("u001b[31m").doesNotContain(escape);
    assertThat(done.out()).contains("u001b[2J").doesNotContain(escape);
  }

  @Test
  void theBarIsWipedBeforeAMessage() {
    Terminal terminal = terminal(true);

    terminal.progress().begin("pack");
    terminal.log("note");

    String bar = "pack  [....................] ";
    assertThat(screen())
        .isEqualToIgnoringNewLines(unwrapped(bar) + unwrapped(" ".repeat(bar.length())) + "\rnote");
  }

  @Test
  void withoutAScreenEachStageGetsALine() {
    Invocation run = kiln("run", COUNTER, "--out", folder).succeeds();

    assertThat(run.err().lines())
        .containsExactly("kiln: read", "kiln: pack", "kiln: place", "kiln: route", "kiln: write");
    assertThat(run.out())
        .containsPattern("channel width +[0-9]+, picked")
        .contains(folder.toString());
  }

  @Test
  void flagsOverrideTheDesignFile() throws IOException {
    Path design = folder.resolve("design.kiln");
    Files.copy(COUNTER.resolveSibling("counter.blif"), folder.resolve("c.blif"));
    Files.writeString(
        design, "version = 1\ncircuit = c.blif\ngrid = 6x6\n[options]\nchannel-width = 40\n");

    kiln("run", design, "--channel-width", 50, "--set", "report.paths=2", "--out", folder)
        .succeeds();

    assertThat(Folders.summary(folder))
        .containsEntry("grid_width", 6.0)
        .containsEntry("channel_width", 50.0);
    assertThat(folder.resolve("timing.rpt"))
        .content()
        .contains("Path 2:")
        .doesNotContain("Path 3:");
  }

  @ParameterizedTest
  @EnumSource(Commands.class)
  void everyCommandIsListedAndHasAnExample(Commands command) {
    assertThat(kiln("--help").succeeds().out()).contains("  " + command.word() + " ");
    assertThat(kiln(command.word(), "--help").succeeds().out())
        .containsPattern("Examples?:\\s+kiln " + command.word());
  }

  @Test
  void theHelpListsTheExitCodes() {
    assertThat(kiln("--help").succeeds().out())
        .contains("0 done", "1 the design", "2 bad input", "3 timing is missed", "70 a defect");
  }

  @Test
  void theHelpHasEveryOption() {
    String help = kiln("help", "run").succeeds().out();

    assertThat(FlowOptions.all())
        .allSatisfy(
            option ->
                assertThat(help)
                    .contains(
                        option.key().contains(".")
                            ? " " + option.key() + "="
                            : "--" + option.key() + " "));
  }

  @Test
  void theVersionIsThatOfTheBuild() {
    String version = kiln("--version").succeeds().out().strip().substring("kiln ".length());

    assertThat(ROOT.resolve("bundles/org.kilneda.cli/pom.xml"))
        .content()
        .containsPattern("<version>\\Q" + version + "\\E(-SNAPSHOT)?<");
  }

  @Test
  void everyListedPlacerCanBeChosen() {
    assertThat(kiln("placers").succeeds().out().lines())
        .isNotEmpty()
        .allSatisfy(
            line ->
                kiln("run", COUNTER, "--placer", line.split(" ")[0], "--out", folder).succeeds());
  }

  @Test
  void aPrintedArchitectureHasTheDigestThatResultsRecord() throws Exception {
    List<String> names = kiln("architectures").succeeds().out().lines().toList();
    assertThat(names).contains("default", "classic");

    for (String name : names) {
      byte[] xml = kiln("architectures", name).succeeds().out().getBytes(StandardCharsets.UTF_8);
      kiln("run", GCD, "--arch", name, "--stop-after", "pack", "--out", folder).succeeds();

      String digest = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(xml));
      assertThat(folder.resolve("gcd.net"))
          .content()
          .contains("architecture_id=\"SHA256:" + digest);
    }
  }

  private Terminal terminal(boolean interactive) {
    PrintStream stream = new PrintStream(screen, true, StandardCharsets.UTF_8);
    return new Terminal(stream, stream, interactive, Map.of());
  }

  private String screen() {
    return screen.toString(StandardCharsets.UTF_8);
  }

  private static String unwrapped(String line) {
    return "\r\033[?7l" + line + "\033[?7h";
  }
}
