package org.kilneda.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the unpacked archive from another folder, as the manual says. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    home = Files.createDirectory(folder.resolve("my tools"));
    shell(
        "tar xzf \"$1\" -C \"$KILN\" --strip-components 1 && ln -s \"$KILN/kiln\" link",
        System.getProperty("kiln.archive"));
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

  @Test
  void listsEveryJarThatIsNotOurs() throws IOException {
    List<String> theirs =
        installedFiles().stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith(".jar") && !name.startsWith("org.kilneda."))
            .map(name -> "`" + name.replaceFirst("-[0-9].*", "") + "`")
            .toList();
    assertThat(theirs).isNotEmpty();
    assertThat(home.resolve("THIRD-PARTY.md")).content().contains(theirs);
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
