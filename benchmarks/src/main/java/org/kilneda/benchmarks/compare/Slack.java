package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code benchmarks/run slack}. The system property {@code kiln.root} names the checkout. */
public final class Slack {
  private static final String USAGE =
      """
      Usage: benchmarks/run slack --data DIR --vpr PATH [OPTIONS]

      Routes a circuit under each file of constraints, has VPR time the same routing, and compares
      the worst setup and hold slack, and those of each pair of clocks. A clock with no period
      counts as allowing no time, as in VPR.

        --data DIR         Holds data/arch, and data/sdc with multiclock.blif and the .sdc files.
        --vpr PATH         The VPR to run.
        --arch FILE        Another architecture than that of the hard suite.
        --kiln PATH        Another Kiln than this checkout's.
        --out DIR          For the tools' files. Default: benchmarks/target/slack.

      Exits with 1 if a run fails or a slack differs by more than 1 ps, and with 2 on bad usage.
      """;
  private static final List<String> FLAGS = List.of("--data", "--vpr", "--arch", "--kiln", "--out");
  private static final String WIDTH = "40";
  private static final String GRAPH = "graph.xml";
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private final Path circuit;
  private final String architecture;
  private final String kiln;
  private final String vpr;
  private final Path out;

  private Slack(Map<String, String> flags, Path root) throws BenchmarkFailure {
    if (!flags.containsKey("--data") || !flags.containsKey("--vpr")) {
      throw new BenchmarkFailure("--data and --vpr are required");
    }
    Path data = Path.of(flags.get("--data")).toAbsolutePath();
    circuit = data.resolve("data/sdc/multiclock.blif");
    String usual = Suite.named("hard").architectureIn(data).toString();
    architecture = Path.of(flags.getOrDefault("--arch", usual)).toAbsolutePath().toString();
    kiln = Flags.program(flags.getOrDefault("--kiln", root.resolve("kiln").toString()));
    vpr = Flags.program(flags.get("--vpr"));
    String usualOut = root.resolve("benchmarks/target/slack").toString();
    out = Path.of(flags.getOrDefault("--out", usualOut)).toAbsolutePath();
  }

  public static void main(String[] args) throws InterruptedException {
    if (List.of(args).contains("--help")) {
      System.out.print(USAGE);
      return;
    }
    Path root = Path.of(System.getProperty("kiln.root", ".")).toAbsolutePath();
    try {
      Slack slack = new Slack(Flags.parse(List.of(args), List.of(), FLAGS), root);
      System.exit(slack.compareAll() ? 0 : FAILED);
    } catch (NoSuchFileException e) {
      giveUp("there is no file " + e.getFile());
    } catch (BenchmarkFailure | IOException e) {
      giveUp(e.getMessage());
    }
  }

  private static void giveUp(String cause) {
    System.err.println("slack: error: " + cause + ".\n  See \"benchmarks/run slack --help\".");
    System.exit(BAD_USAGE);
  }

  private boolean compareAll() throws IOException, InterruptedException, BenchmarkFailure {
    List<Path> files;
    try (Stream<Path> all = Files.list(circuit.getParent())) {
      files = all.filter(file -> file.toString().endsWith(".sdc")).sorted().toList();
    }
    if (files.isEmpty()) {
      throw new BenchmarkFailure("there is no .sdc file in " + circuit.getParent());
    }
    Stopwatch stopwatch = new Stopwatch(Optional.empty());
    System.out.printf(
        Locale.ROOT,
        "%-12s %11s %11s %11s %11s %7s%n",
        "ns",
        "Kiln setup",
        "VPR setup",
        "Kiln hold",
        "VPR hold",
        "checks");
    int agreeing = 0;
    for (Path file : files) {
      try {
        agreeing += compare(file, stopwatch) ? 1 : 0;
      } catch (BenchmarkFailure e) {
        System.out.printf(Locale.ROOT, "%-12s FAILED: %s%n", file.getFileName(), e.getMessage());
      }
    }
    System.out.println(agreeing + " of " + files.size() + " agree within 1 ps");
    return agreeing == files.size();
  }

  private boolean compare(Path sdc, Stopwatch stopwatch)
      throws IOException, InterruptedException, BenchmarkFailure {
    Path folder = out.resolve(sdc.getFileName().toString());
    List<String> routing = new ArrayList<>(List.of(kiln, "run", circuit.toString(), "--out", "."));
    routing.addAll(List.of("--arch", architecture, "--sdc", sdc.toString()));
    routing.addAll(List.of("--set", "timing.rules=vpr"));
    routing.addAll(List.of("--channel-width", WIDTH, "--write-rr-graph", GRAPH));
    stopwatch.run(routing, folder);
    List<String> analysis = new ArrayList<>(List.of(vpr, architecture, circuit.toString()));
    analysis.addAll(List.of("--analysis", "--sdc_file", sdc.toString()));
    analysis.addAll(List.of("--route_chan_width", WIDTH, "--read_rr_graph", GRAPH));
    stopwatch.run(analysis, folder);

    Slacks ours = Slacks.ofKiln(Files.readString(folder.resolve("summary.json")));
    Slacks theirs =
        Slacks.ofVpr(
            read(folder.resolve(Stopwatch.LOG)),
            read(folder.resolve("report_timing.setup.rpt")),
            read(folder.resolve("report_timing.hold.rpt")));
    System.out.printf(
        Locale.ROOT,
        "%-12s %11.4f %11.3f %11.4f %11.3f %7d%n",
        sdc.getFileName(),
        ours.worstNs("setup"),
        theirs.worstNs("setup"),
        ours.worstNs("hold"),
        theirs.worstNs("hold"),
        theirs.size());
    List<String> differences = ours.differencesFrom(theirs);
    differences.forEach(difference -> System.out.println("  DIFFERS: " + difference));
    return differences.isEmpty();
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }
}
