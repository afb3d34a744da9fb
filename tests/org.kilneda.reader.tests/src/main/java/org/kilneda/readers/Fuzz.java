package org.kilneda.readers;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.flow.Architectures;

/**
 * Runs Jazzer on one reader after another: {@code Fuzz SECONDS [FORMAT]...}. What it finds goes to
 * {@code findings/}, where a test replays it, and what it has learnt stays in {@code target/fuzz}.
 */
public final class Fuzz {
  private static final Pattern FIGURES = Pattern.compile("#(\\d+)\\s+DONE\\s+cov: (\\d+)");

  private static final int SCRIPT_SEEDS = 200;

  private Fuzz() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int seconds = Integer.parseInt(arguments[0]);
    boolean isClean = true;
    for (Format format : Format.named(List.of(arguments).subList(1, arguments.length))) {
      Path work =
          Files.createDirectories(
              Path.of(
                  System.getProperty("kiln.fuzz", Desk.MODULE + "/target/fuzz"), format.word()));
      Path log = work.resolve("log");
      int code =
          new ProcessBuilder(command(format, seconds, work))
              .directory(work.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start()
              .waitFor();
      String output = Files.readString(log, StandardCharsets.ISO_8859_1);
      Matcher figures = FIGURES.matcher(output);
      if (code == 0 && !output.contains("== Java Exception") && figures.find()) {
        System.out.printf(
            "%-15s nothing in %s inputs, over %s edges%n",
            format.word(), figures.group(1), figures.group(2));
      } else {
        System.out.printf("%-15s FAILED, see %s%n", format.word(), log);
        isClean = false;
      }
    }
    System.exit(isClean ? 0 : 1);
  }

  private static Path seededCorpus(Format format, Path work) throws IOException {
    Path corpus = Files.createDirectories(work.resolve("corpus"));
    Files.copy(
        Desk.SAMPLES.resolve(format.sample()),
        corpus.resolve("sample"),
        StandardCopyOption.REPLACE_EXISTING);
    if (format == Format.SDC) {
      Files.copy(
          Desk.SAMPLES.resolve("scripted.sdc"),
          corpus.resolve("scripted"),
          StandardCopyOption.REPLACE_EXISTING);
    }
    if (format == Format.ARCHITECTURE) {
      for (String name : Architectures.names()) {
        Files.write(corpus.resolve(name), Architectures.xml(name));
      }
      for (String name : List.of("tileable.xml", "custom.xml")) {
        Files.copy(
            Path.of(System.getProperty("kiln.root"), "examples", "fabrics", name),
            corpus.resolve(name),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Random random = new Random(1);
    for (int seed = 0; format.isText() && seed < SCRIPT_SEEDS; seed++) {
      byte[] script = new byte[1 + EditScript.BYTES_PER_EDIT];
      random.nextBytes(script);
      script[0] = EditScript.MARK;
      Files.write(corpus.resolve("script-" + seed), script);
    }
    return corpus;
  }

  private static List<String> command(Format format, int seconds, Path work) throws IOException {
    Path findings = Files.createDirectories(Desk.MODULE.resolve("findings"));
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx512m",
        "-XX:+UseSerialGC",
        "-Dkiln.root=" + System.getProperty("kiln.root"),
        "-cp",
        System.getProperty("java.class.path"),
        "com.code_intelligence.jazzer.Jazzer",
        "--target_class=" + FuzzTarget.class.getName(),
        "--target_args="
            + format.name()
            + " "
            + work.relativize(Files.createTempDirectory(work, "desk")),
        "--instrumentation_includes="
            + String.join(
                File.pathSeparator,
                "org.kilneda.formats.**",
                "org.kilneda.core.lowering.**",
                "org.kilneda.core.check.**"),
        // A design file may name any path.
        "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.FilePathTraversal",
        "-artifact_prefix=" + findings.resolve(format.word() + "."),
        "-max_total_time=" + seconds,
        "--keep_going=" + Integer.getInteger("kiln.findings", 1),
        "-timeout=20",
        "-report_slow_units=20",
        seededCorpus(format, work).toString());
  }
}
