package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.Flow;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.Summary;

/** Measures what variants of a fabric do to designs. */
final class FabricStudies {
  /** Like the thesis's Virtex-like fabric. */
  private static final String SEGMENTED =
      "arch.k=4 arch.n=4 arch.map=off arch.bidirectional=on arch.fc-in=0.6 arch.fc-out=0.6"
          + " arch.wires=1:8+2:20+6:60+long:12";

  private static final String DELAY = "critical_path_ns";
  private static final String WIDTH = "min_channel_width";

  private static final String EDITS =
      """
      version = 1
      [block]
      where = odd
      tile = clb
      turn = 1
      [block]
      where = 3,3
      inputs = 9
      [pin]
      tile = clb
      pins = O[even]
      tracks = all
      [pin]
      where = 2,2
      pins = I[0]
      side = left
      [channel]
      where = 4,5
      width = 0.6
      mix = L1
      [switch-box]
      where = even
      pattern = universal
      [switch-box]
      where = 5,5
      pattern = full
      """;

  private FabricStudies() {}

  static RunResult run(RunRequest circuit, String options) {
    return Flow.run(
        circuit.withOptions(Variants.optionsOf("threads=1 " + options)),
        Progress.SILENT,
        DiagnosticSink.IGNORE);
  }

  /** Prints and returns some figures of each circuit. */
  private static List<double[]> figures(
      List<RunRequest> circuits,
      String label,
      Function<RunRequest, String> options,
      List<String> keys) {
    List<double[]> rows = new ArrayList<>();
    for (RunRequest circuit : circuits) {
      Map<String, Double> numbers = Summary.of(run(circuit, options.apply(circuit))).numbers();
      rows.add(keys.stream().mapToDouble(numbers::get).toArray());
      Tool.print(circuit.name(), label, rows.get(rows.size() - 1));
    }
    return rows;
  }

  private static void printMeans(String label, List<double[]> rows) {
    Tool.print(
        "MEAN",
        label,
        IntStream.range(0, rows.get(0).length)
            .mapToDouble(
                column -> rows.stream().mapToDouble(row -> row[column]).average().orElseThrow())
            .toArray());
  }

  /** Prints each variant's geometric means over those of the first. */
  private static void compare(
      List<RunRequest> circuits, String common, List<String> variants, List<String> keys) {
    System.out.println(String.join(", ", keys));
    double[] base = null;
    for (String variant : variants) {
      double[] means =
          Tool.geometricMeans(figures(circuits, variant, any -> common + " " + variant, keys));
      base = base == null ? means : base;
      Tool.print("RATIO", variant, Tool.ratios(means, base));
    }
  }

  static void patterns(List<RunRequest> circuits) {
    List<String> shapes =
        List.of("patterns.straight", "patterns.corner", "patterns.tee", "patterns.cross");
    System.out.println(String.join(", ", shapes));
    printMeans(
        "length 1",
        figures(
            circuits, "length 1", any -> SEGMENTED + " arch.wires=1 report.patterns=on", shapes));
    printMeans(
        "segmented",
        figures(circuits, "segmented", any -> SEGMENTED + " report.patterns=on", shapes));
    String common = " channel-width=min route.margin=1.2 power=on";
    List<String> keys = List.of(DELAY, "area.total", WIDTH, "power.leakage_mw", "power.energy_pj");
    List<String> variants =
        List.of(
            "harp.share=0",
            "harp.share=0.5",
            "harp.share=0.6",
            "harp.share=0.5 harp.mix=straight:1+corner:1",
            "harp.share=0.5 harp.layout=tiled");
    compare(circuits, SEGMENTED + common, variants, keys);
    System.out.println("on the classic architecture, with the shapes of wires of length 1");
    compare(
        circuits.stream().map(circuit -> circuit.withArchitecture("classic")).toList(),
        "harp.mix=straight:64+corner:25+tee:11" + common,
        variants,
        keys);
  }

  static void buffers(List<RunRequest> circuits) {
    List<RunRequest> classic =
        circuits.stream().map(circuit -> circuit.withArchitecture("classic")).toList();
    Map<RunRequest, Double> fastestNs =
        classic.stream()
            .collect(
                Collectors.toMap(
                    circuit -> circuit,
                    circuit -> run(circuit, "").criticalPathNs().orElseThrow()));
    List<String> keys =
        List.of(
            "buffers.saving",
            DELAY,
            "power.period_ns",
            "buffers.used",
            "buffers.mode0",
            "power.routing_mw",
            "power.dynamic_mw",
            "power.leakage_mw");
    System.out.println(String.join(", ", keys));
    for (double slack : new double[] {2, 1.05, 1.001}) {
      List<double[]> rows =
          figures(
              classic,
              "budget x " + slack,
              circuit -> "power.budget=" + slack * fastestNs.get(circuit),
              keys);
      printMeans("budget x " + slack, rows);
      Study.atMost(
          "critical path over budget",
          rows.stream().mapToDouble(row -> row[1] / row[2]).max().orElseThrow(),
          1);
    }
  }

  static void power(List<RunRequest> circuits) {
    compare(
        circuits,
        "period=10 power=on",
        List.of("power.weight=0", "power.weight=0.5", "power.weight=0.8"),
        List.of("power.routing_mw", "power.dynamic_mw", "wirelength", DELAY));
  }

  /** Turns every other block of the classic architecture. */
  static void pins(List<RunRequest> circuits, int seeds, Path scratch) throws IOException {
    Path file = Files.write(scratch.resolve("turned.xml"), Architectures.xml("classic"));
    for (int turn : new int[] {0, 2}) {
      Files.writeString(
          scratch.resolve("turned.edits"),
          "version = 1\n[block]\nwhere = even\ntile = clb\nturn = " + turn + "\n");
      for (int seed = 1; seed <= seeds; seed++) {
        String options = "objective=wirelength channel-width=min seed=" + seed;
        List<double[]> rows =
            figures(
                circuits.stream()
                    .map(circuit -> circuit.withArchitecture(file.toString()))
                    .toList(),
                "turn " + turn,
                any -> options,
                List.of(WIDTH));
        Tool.print(
            "TOTAL",
            "turn " + turn + ", seed " + seed,
            rows.stream().mapToDouble(row -> row[0]).sum());
      }
    }
  }

  /**
   * Has VPR run on a generated architecture, and judge and route Kiln's results on irregular
   * graphs.
   */
  static void peer(RunRequest circuit, String vpr, Path scratch)
      throws IOException, InterruptedException {
    int failures = 0;
    for (String variant :
        List.of(
            "arch.bidirectional=off",
            "arch.bidirectional=on",
            "arch.bidirectional=on harp.share=0.5")) {
      Path folder = Files.createTempDirectory(scratch, "fabric");
      Options options =
          Variants.optionsOf(
              "arch.k=4 arch.n=4 arch.fc-in=0.6 arch.fc-out=0.6 arch.wires=1+4 channel-width=48 "
                  + variant);
      Path xml =
          Files.write(
              folder.resolve("fabric.xml"), Architectures.xml(Architectures.generated(), options));
      List<String> command =
          List.of(
              vpr,
              "fabric.xml",
              circuit.circuits().get(0).toAbsolutePath().toString(),
              "--route_chan_width",
              "48");
      failures += judge(variant, "whole flow", command, folder, "");
      Files.writeString(
          folder.resolve("fabric.edits"),
          options.isSet(PatternOptions.SHARE) ? "version = 1\n" : EDITS);
      RunRequest request = circuit.withArchitecture(xml.toString()).withOptions(options);
      RunResult result = run(request, "");
      ResultFolder.prepare(folder, request)
          .withRoutingGraph(folder.resolve("graph.xml"))
          .write(result);
      Tool.print(
          variant,
          "Kiln",
          result.routing().orElseThrow().wirelength(),
          result.criticalPathNs().orElseThrow());
      failures +=
          judge(variant, "analysis", command, folder, "--analysis --read_rr_graph graph.xml");
      failures += judge(variant, "routing", command, folder, "--route --read_rr_graph graph.xml");
    }
    Study.atMost("runs that VPR refuses", failures, 0);
  }

  private static int judge(
      String variant, String label, List<String> command, Path folder, String flags)
      throws IOException, InterruptedException {
    Path log = folder.resolve(label + ".log");
    int code =
        new ProcessBuilder(
                Stream.concat(
                        command.stream(),
                        Arrays.stream(flags.split(" ")).filter(flag -> !flag.isEmpty()))
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    Figures theirs = VprLog.parse(Files.readString(log, StandardCharsets.ISO_8859_1));
    Tool.print(
        variant,
        "VPR's " + label + (code == 0 ? "" : " fails; see " + log),
        theirs.get(Metric.WIRELENGTH),
        theirs.get(Metric.CRITICAL_PATH));
    return code == 0 ? 0 : 1;
  }
}
