package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs a program to its end, and measures it from outside. */
final class Stopwatch {
  /** The file, in the folder of the run, that gets the program's output. */
  static final String LOG = "output.log";

  private static final String USAGE = "usage.txt";

  private final List<String> prefix = new ArrayList<>();

  Stopwatch(Optional<String> cpus) throws InterruptedException {
    cpus.ifPresent(list -> prefix.addAll(List.of("taskset", "--cpu-list", list)));
    for (String time : List.of("time", "gtime")) {
      if (isGnuTime(time)) {
        prefix.addAll(List.of(time, "--format=%U %S %M", "--output=" + USAGE));
        break;
      }
    }
  }

  private static boolean isGnuTime(String program) throws InterruptedException {
    try {
      ProcessBuilder probe = new ProcessBuilder(program, "--version").redirectErrorStream(true);
      return probe.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  /**
   * Runs a command in a folder, and returns its wall time and, with GNU time, CPU time and memory.
   *
   * @throws BenchmarkFailure if it does not exit with 0
   */
  Figures run(List<String> command, Path folder)
      throws IOException, InterruptedException, BenchmarkFailure {
    Files.createDirectories(folder);
    Path log = folder.resolve(LOG);
    Path usage = folder.resolve(USAGE);
    Files.deleteIfExists(usage);
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(prefix.stream(), command.stream()).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    Figures figures = new Figures().set(Metric.WALL, (System.nanoTime() - start) / 1e9);
    if (status != 0) {
      throw new BenchmarkFailure("exit code " + status + ", see " + log);
    }
    return Files.exists(usage) ? figures.setAll(parseUsage(Files.readString(usage))) : figures;
  }

  /** Reads user seconds, system seconds and peak resident KiB. */
  static Figures parseUsage(String line) {
    double[] fields =
        Arrays.stream(line.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Figures()
        .set(Metric.CPU, fields[0] + fields[1])
        .set(Metric.MEMORY, fields[2] / 1024);
  }
}
