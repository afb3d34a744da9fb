package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.formats.vpr.Dialect;

/** {@code benchmarks/run census}: which architectures Kiln runs, of those that VPR does. */
public final class Census {
  private static final String USAGE =
      """
      Usage: benchmarks/run census --vpr PATH --folders DIR,DIR [OPTIONS]

      Has VPR route a small circuit on every architecture below some folders. Where that succeeds,
      Kiln does the same, and VPR judges the result on Kiln's graph. Kiln then routes on VPR's graph,
      and the two graphs are compared: the kinds of node whose counts differ, and the ratio of edges.

        --vpr PATH         The VPR to run.
        --folders DIR,DIR  Where the .xml files are.
        --only PATTERN     Only the files in whose paths a regular expression is found.
        --circuit FILE     Another circuit than the built-in ones.
        --width N          The channel width. Default: 100.
        --clock-model M    ideal, route or dedicated. Default: ideal.
        --out DIR          For the tools' files. VPR's own runs there are not repeated.
      """;

  /**
   * What VPR is given in turn. A fabric may be too small, or lack flip-flops or delays, or a way
   * across its smallest device.
   */
  private static final List<Attempt> ATTEMPTS =
      Stream.of(List.<String>of(), List.of("--timing_analysis", "off"))
          .flatMap(
              flags ->
                  Stream.of(
                          circuitOf(200, true),
                          circuitOf(200, false),
                          circuitOf(3, true),
                          circuitOf(3, false))
                      .map(circuit -> new Attempt(circuit, flags)))
          .toList();

  private static final String CIRCUIT = "top.blif";
  private static final String GRAPH = "graph.xml";
  private static final String VERDICT = "attempt.txt";
  private static final String TIME_LIMIT = "120";

  private record Attempt(String circuit, List<String> flags) {}

  private final Map<String, String> flags;
  private final String vpr;
  private final int width;
  private final String clockModel;
  private final Stopwatch stopwatch = new Stopwatch(Optional.empty());
  private final Map<String, Integer> totals = new TreeMap<>();

  private Census(Map<String, String> flags) throws BenchmarkFailure, InterruptedException {
    this.flags = flags;
    vpr = Flags.program(Tool.required(flags, "--vpr"));
    width =
        FlowOptions.CHANNEL_WIDTH
            .parse(flags.getOrDefault("--width", "100"), Location.NONE)
            .tracks();
    clockModel = flags.getOrDefault("--clock-model", "ideal");
  }

  public static void main(String[] args) throws InterruptedException {
    Tool.run("census", USAGE, args, flags -> new Census(flags).take());
  }

  /** Returns a chain of gates, each of which also reads an earlier signal. */
  private static String circuitOf(int gates, boolean isClocked) {
    StringBuilder blif =
        new StringBuilder(
            ".model top\n.inputs n0 n1"
                + (isClocked ? " clk" : "")
                + "\n.outputs n"
                + (gates + 1)
                + "\n");
    Random random = new Random(1);
    for (int net = 2; net < gates + 2; net++) {
      boolean isRegistered = isClocked && net % 4 == 3;
      blif.append(
          ".names n%d n%d %s%d\n01 1\n10 1\n"
              .formatted(net - 1, random.nextInt(net - 1), isRegistered ? "d" : "n", net));
      blif.append(isRegistered ? ".latch d%d n%d re clk 0\n".formatted(net, net) : "");
    }
    return blif + ".end\n";
  }

  private void take() throws BenchmarkFailure, IOException, InterruptedException {
    Path out =
        flags.containsKey("--out")
            ? Path.of(flags.get("--out")).toAbsolutePath()
            : Tool.scratch("census");
    Pattern only = Pattern.compile(flags.getOrDefault("--only", ""));
    for (String name : Tool.required(flags, "--folders").split(",")) {
      Path folder = Path.of(name).toAbsolutePath().normalize();
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file :
            files
                .filter(
                    path ->
                        path.toString().endsWith(".xml") && only.matcher(path.toString()).find())
                .sorted()
                .toList()) {
          Path relative = folder.getParent().relativize(file);
          System.out.println(
              relative + ": " + String.join("; ", examine(file, out.resolve(relative))));
        }
      }
    }
    totals.forEach((finding, count) -> System.out.printf("%5d  %s%n", count, finding));
  }

  private List<String> examine(Path architecture, Path folder)
      throws IOException, InterruptedException {
    Path theirs = folder.resolve("vpr");
    int attempt = firstRouted(architecture, theirs);
    if (attempt < 0) {
      return List.of(count("VPR does not route"));
    }
    List<String> findings = new ArrayList<>(List.of(count("VPR routes")));
    RunRequest request =
        RunRequest.of(theirs.resolve(CIRCUIT), DiagnosticSink.IGNORE)
            .withArchitecture(architecture.toString())
            .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(width))
            .with(FlowOptions.CLOCK_MODEL, FlowOptions.CLOCK_MODEL.parse(clockModel, Location.NONE))
            .with(Dialect.OPTION, Dialect.OPTION.parse("vpr-dev", Location.NONE));
    try {
      RunResult result = Runner.SILENT.run(request);
      findings.add(count("Kiln routes"));
      findings.add(judged(result, ATTEMPTS.get(attempt), folder.resolve("kiln")));
      RoutingGraph given =
          Runner.SILENT
              .run(request.withInput(InputRole.ROUTING_GRAPH, theirs.resolve(GRAPH)))
              .routing()
              .orElseThrow()
              .graph();
      findings.add(count("Kiln routes on VPR's graph"));
      findings.addAll(compared(GraphGenerator.generate(given.device(), width), given));
    } catch (KilnException refusal) {
      findings.add(
          count("KILN FAILS")
              + ": "
              + refusal.diagnostics().get(0).toString().lines().findFirst().orElse(""));
    }
    return findings;
  }

  private String count(String finding) {
    totals.merge(finding, 1, Integer::sum);
    return finding;
  }

  /** Returns the first of the attempts with which VPR succeeds, or -1. */
  private int firstRouted(Path architecture, Path folder) throws IOException, InterruptedException {
    Path verdict = Files.createDirectories(folder).resolve(VERDICT);
    for (int i = 0; !Files.exists(verdict); i++) {
      Files.writeString(
          folder.resolve(CIRCUIT),
          flags.containsKey("--circuit")
              ? Files.readString(Path.of(flags.get("--circuit")))
              : ATTEMPTS.get(i).circuit);
      boolean isRouted =
          runsVpr(
              architecture,
              folder.resolve(CIRCUIT),
              ATTEMPTS.get(i),
              List.of("--write_rr_graph", GRAPH),
              folder);
      if (isRouted || i == ATTEMPTS.size() - 1) {
        Files.writeString(verdict, Integer.toString(isRouted ? i : -1));
      }
    }
    return Integer.parseInt(Files.readString(verdict));
  }

  private boolean runsVpr(
      Path architecture, Path circuit, Attempt attempt, List<String> more, Path folder)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("timeout", TIME_LIMIT, vpr, architecture.toString(), circuit.toString()));
    command.addAll(
        List.of(
            "--route_chan_width",
            Integer.toString(width),
            "--clock_modeling",
            clockModel.replace("dedicated", "dedicated_network")));
    command.addAll(attempt.flags);
    command.addAll(more);
    try {
      stopwatch.run(command, folder);
      return true;
    } catch (BenchmarkFailure failed) {
      return false;
    }
  }

  private String judged(RunResult result, Attempt attempt, Path folder)
      throws IOException, InterruptedException {
    RunRequest request = result.request();
    Path graph = folder.resolveSibling(GRAPH);
    ResultFolder.prepare(folder, request).withRoutingGraph(graph).write(result);
    Path architecture = Path.of(request.architecture());
    Path circuit = request.circuits().get(0);
    // VPR's own rewiring of blocks after routing is no part of the judgement, and fails on some
    // fabrics.
    List<String> analysis =
        List.of("--analysis", "--skip_sync_clustering_and_routing_results", "on");
    boolean isAccepted =
        runsVpr(
            architecture,
            circuit,
            attempt,
            Stream.concat(analysis.stream(), Stream.of("--read_rr_graph", graph.toString()))
                .toList(),
            folder);
    Files.delete(graph);
    if (!isAccepted) {
      return count(
          runsVpr(architecture, circuit, attempt, analysis, circuit.getParent())
              ? "VPR REFUSES Kiln's result"
              : "VPR cannot read back even its own result");
    }
    double pathNs =
        VprLog.parse(Files.readString(folder.resolve(Stopwatch.LOG), StandardCharsets.ISO_8859_1))
            .get(Metric.CRITICAL_PATH);
    return count(
        Math.abs(result.criticalPathNs().orElseThrow() - pathNs) > Judgement.TOLERANCE * pathNs
            ? "VPR accepts Kiln's result, with ANOTHER DELAY"
            : "VPR accepts Kiln's result");
  }

  private List<String> compared(RoutingGraph ours, RoutingGraph theirs) {
    List<NodeKind> differing =
        Arrays.stream(NodeKind.values())
            .filter(kind -> countOf(ours, kind) != countOf(theirs, kind))
            .toList();
    double edges = (double) ours.edgeCount() / theirs.edgeCount();
    return List.of(
        differing.isEmpty() ? count("same nodes") : count("OTHER NODES") + " " + differing,
        count(
                edges == 1
                    ? "as many edges"
                    : Math.abs(edges - 1) <= 0.02 ? "edges within 2 %" : "OTHER EDGES")
            + " (%.4f)".formatted(edges));
  }

  private static long countOf(RoutingGraph graph, NodeKind kind) {
    return IntStream.range(0, graph.nodeCount()).filter(node -> graph.kind(node) == kind).count();
  }
}
