package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.report.Summary;

/**
 * Finds each circuit's minimum width, routes at 1.3 times that, and compares with a table of
 * published results.
 */
public final class Relaxed {

  private static final String USAGE =
      """
      Usage: benchmarks/run relaxed --data DIR --suite mcnc4|mcnc6 --table FILE [OPTIONS]

      Finds each circuit's minimum channel width, routes at 1.3 times that, made even, and prints
      Kiln's figures over those of a table.

        --data DIR         Holds reference/vpr9.tsv, data/arch and data/SUITE.
        --suite NAME       The circuits.
        --circuits A,B     Only these.
        --table FILE       With the columns suite, circuit, min_width, wirelength and critical_path_ns.
      """;

  private static final List<String> COLUMNS =
      List.of("min_width", "wirelength", "critical_path_ns");

  private Relaxed() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("relaxed", USAGE, args, Relaxed::run);
  }

  private static void run(Map<String, String> flags) throws BenchmarkFailure, IOException {
    List<List<String>> table =
        Files.readAllLines(Path.of(Tool.required(flags, "--table"))).stream()
            .map(line -> List.of(line.split("\t")))
            .toList();
    List<double[]> ratios = new ArrayList<>();
    Tool.print("circuit", "", List.of("width", "wire", "delay"));
    for (RunRequest request : Tool.requestsOf(flags)) {
      List<String> row =
          table.stream()
              .filter(
                  cells ->
                      cells.containsAll(List.of(flags.get("--suite"), request.name()))
                          && table.get(0).containsAll(COLUMNS))
              .findFirst()
              .orElseThrow(
                  () -> new BenchmarkFailure("the table has no figures for " + request.name()));
      int least = runAt(request, ChannelWidth.MINIMUM).minChannelWidth().orElseThrow();
      Summary relaxed = runAt(request, new ChannelWidth(2 * (int) Math.ceil(0.65 * least)));
      double[] ours = {
        least, relaxed.wirelength().orElseThrow(), relaxed.criticalPathNs().orElseThrow()
      };
      ratios.add(
          Tool.ratios(
              ours,
              COLUMNS.stream()
                  .mapToDouble(column -> Double.parseDouble(row.get(table.get(0).indexOf(column))))
                  .toArray()));
      Tool.print(request.name(), "", ratios.get(ratios.size() - 1));
    }
    Tool.print("geometric mean", "", Tool.geometricMeans(ratios));
  }

  private static Summary runAt(RunRequest request, ChannelWidth width) {
    return Summary.of(
        Flow.run(
            request.with(FlowOptions.CHANNEL_WIDTH, width),
            Progress.SILENT,
            DiagnosticSink.IGNORE));
  }
}
