package org.kilneda.engine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the kiln script in a small checkout where scripts stand in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA =
      """
      [ "$1" != -version ] || exec echo 'openjdk version "17.0.15"'
      printf '%s\\n' "$@"
      """;

  /** What a run printed; the stand-in for Java prints its arguments, one a line. */
  private record Run(int status, List<String> out, String err) {}

  @TempDir private Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.toRealPath().resolve("check out");
    source = checkout.resolve("bundles/a/src/main/A.java");
    script(source, "");
    for (String name : List.of("kiln", "releng/launcher/build-engine.sh")) {
      script(checkout.resolve(name), Files.readString(Engine.ROOT.resolve(name)));
    }
    script(checkout.resolve("build"), "echo built >>\"$0.calls\"");
    script(folder.resolve("the jdk/bin/java"), JAVA);
    script(folder.resolve("the jdk/bin/javac"), "");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("check out/kiln"));
  }

  @Test
  void buildsOnceAndPassesArgumentsUntouched() throws Exception {
    Run first = run("run", "my design.blif", "*", "");
    Run second = run();

    assertThat(first.out()).endsWith("org.kilneda.cli.Main", "run", "my design.blif", "*", "");
    assertThat(first.out()).containsSequence("-Xmx1g", "-Dx=y");
    assertThat(first.err()).startsWith("kiln: building the engine").hasLineCount(1);
    assertThat(second.err()).isEmpty();
    assertThat(second.out()).anyMatch(option -> option.startsWith("-XX:SharedArchiveFile="));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void rebuildsElsewhereWhenASourceChanges() throws Exception {
    String before = classPathOf(runLongAgo());
    Files.writeString(source, "changed");

    assertThat(classPathOf(run())).isNotEqualTo(before);
    assertThat(Path.of(before.replace("/lib/*", ""))).exists();
  }

  @Test
  void rebuildsWhenASourceIsRemoved() throws Exception {
    runLongAgo();
    Files.delete(source);
    run();

    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void ignoresTestsAndBuildOutput() throws Exception {
    runLongAgo();
    script(checkout.resolve("bundles/a/src/test/ATest.java"), "");
    script(checkout.resolve("bundles/a/target/A.class"), "");
    run();

    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    script(checkout.resolve("build"), "echo built >>\"$0.calls\"; sleep 1");
    Process first = start();
    Process second = start();

    assertThat(classPathOf(finish(first))).isEqualTo(classPathOf(finish(second)));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void takesOverTheLockOfAnEndedProcess() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Path store = Files.createDirectory(checkout.resolve(".kiln"));
    Files.createSymbolicLink(store.resolve("lock"), Path.of(Long.toString(ended.pid())));

    assertThat(run().status()).isZero();
  }

  @Test
  void showsTheLogOfAFailedBuildAndRunsNothing() throws Exception {
    script(checkout.resolve("build"), "echo 'A.java: missing semicolon'; exit 1");
    Run run = run();

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("missing semicolon", "could not be built");
    assertThat(run.out()).isEmpty();
    assertThat(checkout.resolve(".kiln").toFile().list()).containsExactly("build.log");
  }

  @Test
  void runsWithoutAnArchiveIfTrainingFails() throws Exception {
    script(folder.resolve("the jdk/bin/java"), "case $* in *systolic.kiln*) exit 1; esac\n" + JAVA);
    Run run = run();

    assertThat(run.status()).isZero();
    assertThat(run.err()).hasLineCount(1);
    assertThat(run.out()).noneMatch(option -> option.startsWith("-XX:SharedArchiveFile="));
  }

  @Test
  void refusesAnOldJava() throws Exception {
    script(folder.resolve("the jdk/bin/java"), JAVA.replace("17.0.15", "11.0.2"));
    Run run = run();

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no Java 17 or later", "JAVA_HOME");
  }

  /** The stand-in for Eclipse says which workspace it was given, and ends as Eclipse would. */
  @Test
  void theIdeComesBackAfterEachKindOfRestart() throws Exception {
    script(
        checkout.resolve("ide/start-ide.sh"),
        Files.readString(Engine.ROOT.resolve("releng/launcher/start-ide.sh")));
    script(
        folder.resolve("the jdk/bin/java"),
        """
        [ "$1" != -version ] || exec echo 'openjdk version "17.0.15"'
        for workspace; do :; done
        printf 'in %s\\n' "$workspace"
        printf x >>starts
        case $(cat starts) in
          x) exit 23 ;;
          xx) printf -- '-data\\nfile:%s/\\n\\n' "$workspace"; exit 24 ;;
          xxx) printf -- '-data\\n%s\\n\\n' '/my $other \\ *'; exit 24 ;;
          *) echo 'An error has occurred.'; exit 13 ;;
        esac
        """);
    Run run = run("ide", "--workspace", "/first");

    assertThat(run.out())
        .containsExactly(
            "in /first",
            "in /first",
            "in file:/first/",
            "in /my $other \\ *",
            "An error has occurred.");
    assertThat(run.status()).isEqualTo(13);
  }

  /** Back-dates the checkout afterwards, so that no test depends on the clock's resolution. */
  private Run runLongAgo() throws Exception {
    Run run = run();
    try (Stream<Path> paths = Files.walk(checkout)) {
      for (Path path : paths.toList()) {
        Files.setLastModifiedTime(path, FileTime.fromMillis(0));
      }
    }
    return run;
  }

  private Run run(String... arguments) throws Exception {
    return finish(start(arguments));
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("./link"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("the jdk").toString());
    builder.environment().put("KILN_JAVA_OPTS", "-Xmx1g -Dx=y");
    builder.environment().put("DISPLAY", "none");
    return builder.start();
  }

  private static Run finish(Process process) throws Exception {
    List<String> out = process.inputReader(UTF_8).lines().toList();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("build.calls")).size();
  }

  private static String classPathOf(Run run) {
    assertThat(run.out()).as(run.err()).contains("-cp");
    return run.out().get(run.out().indexOf("-cp") + 1);
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + text + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
