package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Starts new JVMs as quickly as the script {@code kiln} does: from unsigned jars, with a class-data
 * archive of a small run. That saves a third of each of many dozens of starts.
 */
final class ChildJvm {
  private static final List<String> JAVA =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-Xlog:cds*=off");

  private static List<String> command;

  private ChildJvm() {}

  /** Returns the words that come before further options of the JVM and the main class. */
  static synchronized List<String> command() throws IOException, InterruptedException {
    if (command == null) {
      Path folder = Files.createTempDirectory("kiln-jvm");

      String archive = folder.resolve("classes.jsa").toString();
      List<String> words = new ArrayList<>(JAVA);
      words.addAll(List.of("-cp", archivableClassPath(folder)));
      List<String> training = new ArrayList<>(words);
      training.addAll(List.of("-XX:ArchiveClassesAtExit=" + archive, Main.class.getName()));
      training.addAll(List.of("run", Invocation.COUNTER.toString(), "--out", "training"));
      Invocation.process(folder, training).succeeds();
      try (Stream<Path> made = Files.walk(folder)) {
        made.forEach(path -> path.toFile().deleteOnExit());
      }
      words.add("-XX:SharedArchiveFile=" + archive);
      command = List.copyOf(words);
    }
    return command;
  }

  /** Java archives no classes from a folder, nor from a signed jar, as those of EMF are. */
  private static String archivableClassPath(Path folder) throws IOException {
    StringJoiner classPath = new StringJoiner(File.pathSeparator);
    for (String name : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path entry = Path.of(name).toAbsolutePath();
      Path copy = folder.resolve(classPath.length() + ".jar");
      if (Files.isDirectory(entry)) {
        String[] words = {"-c0f", copy.toString(), "-C", entry.toString(), "."};
        assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, words))
            .isZero();
      } else if (entry.getFileName().toString().startsWith("org.eclipse.")) {
        removeSignature(Files.copy(entry, copy));
      }
      classPath.add((Files.exists(copy) ? copy : entry).toString());
    }
    return classPath.toString();
  }

  private static void removeSignature(Path jar) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        DirectoryStream<Path> parts =
            Files.newDirectoryStream(zip.getPath("META-INF"), "*.{MF,SF,RSA}")) {
      for (Path part : parts) {
        Files.delete(part);
      }
    }
  }
}
