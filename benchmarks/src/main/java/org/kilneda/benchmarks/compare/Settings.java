package org.kilneda.benchmarks.compare;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The command line. Paths are absolute, because each tool runs in a folder of its own.
 *
 * @param circuits empty for the whole suite
 * @param kilnArguments one or more sets, of which only the first is judged
 * @param cpus a list for {@code taskset}
 */
record Settings(
    Path data,
    Suite suite,
    List<String> circuits,
    Path architecture,
    String kiln,
    List<List<String>> kilnArguments,
    Optional<String> vpr,
    int repeat,
    int threads,
    Optional<String> judge,
    boolean reroutes,
    boolean minWidth,
    Optional<String> cpus,
    Path out) {

  static final String USAGE =
      """
      Usage: benchmarks/run compare --data DIR --suite mcnc4|mcnc6|hard [OPTIONS]
      Runs each circuit through Kiln and VPR in turn, and prints Kiln's figures over VPR's.

        --data DIR         Holds reference/vpr9.tsv, data/arch and data/SUITE.
        --circuits A,B     Only these circuits.
        --vpr PATH         The VPR to run. Without it, quality is compared with the table.
        --repeat N         Runs of each tool, of which the median counts. Default: 1.
        --judge PATH       A VPR to analyse Kiln's files, in further runs that are not timed.
        --reroute          Have the judge also route Kiln's placement, on a graph of its own.
        --threads N        For Kiln, and as workers for VPR. Default: 1.
        --min-width        Also search for the minimum channel width, to compare with the table.
        --cpus LIST        Pin both tools to these processors, with taskset.
        --arch FILE        Another architecture than the suite's.
        --kiln PATH        Another Kiln than this checkout's.
        --kiln-args "A; B" Further arguments for kiln run, split at blanks. Each set gets a run.
        --out DIR          For results.tsv and the tools' files. Default: benchmarks/target/SUITE.

      A judge from VPR's development branch needs --kiln-args "--set files.dialect=vpr-dev".
      CPU time and memory need GNU time. Exits with 1 if a run fails, or if the judge rejects a
      result or differs from Kiln by more than 0.5 %, and with 2 on bad usage.
      """;

  private static final List<String> SWITCHES = List.of("--min-width", "--reroute");
  private static final List<String> VALUED =
      List.of(
          "--data",
          "--suite",
          "--circuits",
          "--vpr",
          "--judge",
          "--repeat",
          "--threads",
          "--cpus",
          "--arch",
          "--kiln",
          "--kiln-args",
          "--out");

  /**
   * Reads a command line.
   *
   * @param root the checkout
   */
  static Settings parse(List<String> args, Path root) throws BenchmarkFailure {
    Map<String, String> flags = Flags.parse(args, SWITCHES, VALUED);
    if (!flags.containsKey("--data") || !flags.containsKey("--suite")) {
      throw new BenchmarkFailure("--data and --suite are required");
    }

    if (flags.containsKey("--reroute") && !flags.containsKey("--judge")) {
      throw new BenchmarkFailure("--reroute needs --judge");
    }
    Path data = Path.of(flags.get("--data")).toAbsolutePath();
    Suite suite = Suite.named(flags.get("--suite"));
    return new Settings(
        data,
        suite,
        split(flags.getOrDefault("--circuits", ""), ","),
        path(flags.get("--arch"), suite.architectureIn(data)),
        Flags.program(flags.getOrDefault("--kiln", root.resolve("kiln").toString())),
        Arrays.stream(flags.getOrDefault("--kiln-args", "").split(";", -1))
            .map(set -> split(set, "\\s+"))
            .toList(),
        Optional.ofNullable(flags.get("--vpr")).map(Flags::program),
        count(flags, "--repeat"),
        count(flags, "--threads"),
        Optional.ofNullable(flags.get("--judge")).map(Flags::program),
        flags.containsKey("--reroute"),
        flags.containsKey("--min-width"),
        Optional.ofNullable(flags.get("--cpus")),
        path(flags.get("--out"), root.resolve("benchmarks/target").resolve(suite.key())));
  }

  private static int count(Map<String, String> flags, String flag) throws BenchmarkFailure {
    String text = flags.getOrDefault(flag, "1");
    if (!text.matches("[1-9][0-9]{0,3}")) {
      throw new BenchmarkFailure(flag + " needs a number from 1 to 9999");
    }
    return Integer.parseInt(text);
  }

  private static Path path(String given, Path fallback) {
    return (given == null ? fallback : Path.of(given)).toAbsolutePath();
  }

  private static List<String> split(String text, String separator) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(separator));
  }
}
