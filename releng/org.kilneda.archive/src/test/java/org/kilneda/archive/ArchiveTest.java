package org.kilneda.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the unpacked archives from another folder, as the manual says. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  private static final Path ARCHIVES = Path.of(System.getProperty("kiln.archives"));
  private static final String VERSION = System.getProperty("kiln.version");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    home = Files.createDirectory(folder.resolve("my tools"));
    shell(
        "tar xzf \"$1\" -C \"$KILN\" --strip-components 1 && ln -s \"$KILN/kiln\" link",
        ARCHIVES.resolve("kiln-" + VERSION + ".tar.gz").toString());
  }

  /** Returns what a script prints, which must succeed. */
  private static String shell(String script, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("sh", "-ec", script, "sh"), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("KILN", home.toString());
    builder
        .environment()
        .merge(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin").toString(),
            (path, jdk) -> jdk + ":" + path);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static List<Path> installedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.sorted().toList();
    }
  }

  @Test
  void runsAndDrawsADesignThroughALinkAndWritesNothingIntoTheInstallation()
      throws IOException, InterruptedException {
    List<Path> before = installedFiles();
    shell(
        "./link run \"$KILN/examples/counter.kiln\" --ssta; ./link render"
            + " \"$KILN/examples/counter.kiln\" --out c.png");
    assertThat(folder.resolve("counter.results/report.html")).isNotEmptyFile();
    assertThat(folder.resolve("c.png")).isNotEmptyFile();
    assertThat(installedFiles()).isEqualTo(before);
  }

  private static String ideArchive(String system) {
    return ARCHIVES.resolve("kiln-ide-" + VERSION + "-" + system).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, tar tzf, gtk.linux.x86_64",
    "windows-x86_64.zip, jar tf, win32.win32.x86_64",
    "macos-aarch64.tar.gz, tar tzf, cocoa.macosx.aarch64"
  })
  void eachIdeHasItsOwnWidgetsAndListsEveryJarThatIsNotOurs(
      String system, String lister, String widgets) throws IOException, InterruptedException {
    List<String> files =
        shell(lister + " \"$1\"", ideArchive(system))
            .lines()
            .map(path -> path.substring(path.indexOf('/') + 1))
            .toList();
    List<String> jars =
        files.stream()
            .filter(path -> path.endsWith(".jar"))
            .map(path -> path.substring(path.lastIndexOf('/') + 1))
            .toList();
    List<String> listed =
        Pattern.compile("`([a-z][-.\\w]+)`")
            .matcher(Files.readString(home.resolve("THIRD-PARTY.md")))
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(files).contains("kiln", "kiln.cmd", "LICENSE", "ide/configuration/config.ini");
    assertThat(jars)
        .filteredOn(jar -> jar.matches("org.eclipse.swt.(gtk|win32|cocoa).*"))
        .singleElement()
        .asString()
        .contains(widgets);
    assertThat(jars)
        .allMatch(
            jar -> jar.startsWith("org.kilneda.") || listed.stream().anyMatch(jar::startsWith));
  }

  @Test
  void everyLibraryHasTheTextOfItsLicence() throws IOException {
    Pattern link = Pattern.compile("]\\(([^)]+)\\)");

    assertThat(Files.readAllLines(home.resolve("THIRD-PARTY.md")))
        .filteredOn(row -> row.startsWith("| `"))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(link.matcher(row).results().map(found -> home.resolve(found.group(1))))
                    .isNotEmpty()
                    .allSatisfy(
                        text -> assertThat(text).content().containsIgnoringCase("warrant")));
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void theIdeForLinuxRunsALaunchConfiguration() throws IOException, InterruptedException {
    String output =
        shell(
            """
            mkdir "my ide"
            tar xzf "$1" -C "my ide" --strip-components 1
            cp -R "my ide/examples" project
            "my ide/kiln" ide --batch project
            """,
            ideArchive("linux-x86_64.tar.gz"));
    assertThat(output).contains("counter: timing is met");
  }

  @Test
  void theCommandLineAloneSaysWhereTheIdeIs() throws IOException, InterruptedException {
    assertThat(shell("! ./link ide")).contains("kiln-ide archive");
  }

  @Test
  void runningOutOfMemorySaysHowToAllowMore() throws IOException, InterruptedException {
    assertThat(
            shell(
                "! KILN_JAVA_OPTS=-Xmx64m ./link run \"$KILN/examples/counter.kiln\" --grid"
                    + " 900x900"))
        .contains("out of memory", "KILN_JAVA_OPTS=-Xmx1g");
  }

  /** The launcher starts with a large heap for a large netlist, which a comment can make of any. */
  @Test
  void aSmallHeapCanBeAskedForWhateverTheNetlist() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("large.blif"),
        ("#".repeat(99) + "\n").repeat(50_000)
            + Files.readString(home.resolve("examples/counter.blif")));

    assertThat(shell("KILN_JAVA_OPTS=-Xmx256m ./link run large.blif"))
        .contains("routed")
        .doesNotContainIgnoringCase("heap");
  }

  @Test
  void theExampleProgramRunsTheFlow() throws IOException, InterruptedException {
    String output =
        shell(
            "java -cp \"$KILN/lib/*\" \"$KILN/examples/java/api/SweepWidths.java\""
                + " \"$KILN/examples/gcd.blif\" 2 60");
    assertThat(output).contains("2 tracks: does not route").containsPattern("60 tracks: [1-9]");
  }

  @Test
  void theExamplePlacerIsFoundInAJarOfItsOwn() throws IOException, InterruptedException {
    String output =
        shell(
            """
            javac -Xlint:all -Werror -cp "$KILN/lib/*" -d classes "$KILN/examples/java/placer/QuenchPlacer.java"
            jar --create --file quench.jar -C classes . -C "$KILN/examples/java/placer" META-INF
            export KILN_CLASSPATH=quench.jar
            ./link placers
            ./link run "$KILN/examples/systolic-floorplan.kiln" --placer quench --stop-after place
            """);
    assertThat(output).contains("greedy moves from a random start", "is packed and placed");
  }
}
