package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.report.Decimals;

/** What the benchmark commands that run in this process share: help, errors and a table. */
final class Tool {
  private static final int BAD_USAGE = 2;

  private Tool() {}

  /** The work of a command, given its flags. */
  @FunctionalInterface
  interface Body {
    void run(Map<String, String> flags) throws BenchmarkFailure, IOException, InterruptedException;
  }

  /** Takes the flags that a usage text lists at the start of a line, each with a value. */
  static void run(String name, String usage, String[] args, Body body) throws InterruptedException {
    if (List.of(args).contains("--help")) {
      System.out.print(usage);
      return;
    }
    List<String> flags =
        usage
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("--"))
            .map(line -> line.split(" ")[0])
            .toList();
    try {
      body.run(Flags.parse(List.of(args), List.of(), flags));
    } catch (BenchmarkFailure | IOException | KilnException e) {
      String cause =
          e instanceof NoSuchFileException ? "there is no file " + e.getMessage() : e.getMessage();
      System.err.println(
          name + ": error: " + cause + "\n  See \"benchmarks/run " + name + " --help\".");
      System.exit(BAD_USAGE);
    }
  }

  static String required(Map<String, String> flags, String flag) throws BenchmarkFailure {
    if (!flags.containsKey(flag)) {
      throw new BenchmarkFailure(flag + " is required");
    }
    return flags.get(flag);
  }

  static int seedsOf(Map<String, String> flags, int usual) {
    return Math.max(
        1,
        CommonOptions.SEED.parse(
            flags.getOrDefault("--seeds", Integer.toString(usual)), Location.NONE));
  }

  /** Makes a folder for a command's own files, among the results of the build. */
  static Path scratch(String name) throws IOException {
    return Files.createTempDirectory(
        Files.createDirectories(Path.of(System.getProperty("kiln.root"), "benchmarks", "target")),
        name);
  }

  /** Returns a request for each circuit that the flags name, at its reference width. */
  static List<RunRequest> requestsOf(Map<String, String> flags)
      throws BenchmarkFailure, IOException {
    Path data = Path.of(required(flags, "--data"));
    Suite suite = Suite.named(required(flags, "--suite"));
    List<String> circuits =
        flags.containsKey("--circuits") ? List.of(flags.get("--circuits").split(",")) : List.of();
    return Reference.read(data.resolve("reference/vpr9.tsv"), suite, circuits).stream()
        .map(
            reference ->
                RunRequest.of(suite.circuitIn(data, reference.circuit()), DiagnosticSink.IGNORE)
                    .withArchitecture(suite.architectureIn(data).toString())
                    .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(reference.width())))
        .toList();
  }

  static double[] geometricMeans(List<double[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .mapToDouble(
            column ->
                Math.exp(
                    rows.stream()
                        .mapToDouble(row -> Math.log(row[column]))
                        .average()
                        .orElseThrow()))
        .toArray();
  }

  static double[] ratios(double[] figures, double[] base) {
    return IntStream.range(0, base.length)
        .mapToDouble(column -> figures[column] / base[column])
        .toArray();
  }

  static void print(String subject, String variant, double... figures) {
    print(
        subject,
        variant,
        Arrays.stream(figures)
            .mapToObj(figure -> Double.isFinite(figure) ? Decimals.of(figure, 3) : "-")
            .toList());
  }

  static void print(String subject, String variant, List<String> cells) {
    System.out.println(
        "%-14s %-15s".formatted(subject, variant)
            + cells.stream().map("%11s"::formatted).collect(Collectors.joining()));
  }
}
