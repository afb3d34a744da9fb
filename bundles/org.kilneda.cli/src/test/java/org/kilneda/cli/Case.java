package org.kilneda.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A scratch copy of a folder of {@code tests/cases}, and the commands that are run on it. */
record Case(Path folder) {

  /** Copies a case, such as {@code wrong/start-flag}, into a scratch folder. */
  static Case copy(String name, Path scratch) {
    Path source = Invocation.ROOT.resolve("tests/cases").resolve(name);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = scratch.resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Case(scratch);
  }

  static void assumeYosys() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "yosys"))),
        "Yosys is not installed");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Returns the folder that {@link #run} writes to and {@link #check} reads. */
  Path results() {
    return file("results");
  }

  /** Runs a command line. A word that names something in the folder stands for its path. */
  Invocation kiln(String line, Object... more) {
    Stream<Object> words =
        Arrays.stream(line.split(" ")).map(word -> Files.exists(file(word)) ? file(word) : word);
    return Invocation.kiln(
        Stream.of(words.toList(), List.of(more)).flatMap(List::stream).toArray());
  }

  Invocation run(String arguments) {
    return kiln("run " + arguments, "--out", results());
  }

  Invocation check(String arguments) {
    return kiln("check " + arguments, "--results", results());
  }

  /** Returns the text of a result file. */
  String result(String name) throws IOException {
    return Files.readString(results().resolve(name));
  }

  /** Returns the numbers of the last run's summary, by keys such as {@code blocks/clb}. */
  Map<String, Double> summary() throws IOException {
    return Folders.summary(results());
  }
}
