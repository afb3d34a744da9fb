package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kilneda.benchmarks.statistics.Measure;
import org.kilneda.benchmarks.statistics.Subject;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.Flow;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.formats.variation.Variations;

/** Routes the circuits of a suite, and prints a {@link Measure} of statistical timing for each. */
public final class Statistics {
  private static final String USAGE =
      """
      Usage: benchmarks/run statistics --data DIR --suite mcnc4|mcnc6|hard [OPTIONS]
      Routes each circuit at its reference width, and holds statistical timing against Monte Carlo.

        --data DIR         Holds reference/vpr9.tsv, data/arch and data/SUITE.
        --suite NAME       The circuits.
        --circuits A,B     Only these.
        --measure NAME     accuracy (the default), affine or speed. The columns of affine are for
                           Gaussian or uniform draws (G, U) and the centre or safe max (C, S).
        --models "A B"     Presets or sigmas, split at blanks. Default: "default".
        --samples N        Default: 10000.
      """;

  private Statistics() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("statistics", USAGE, args, Statistics::run);
  }

  private static void run(Map<String, String> flags) throws BenchmarkFailure, IOException {
    Measure measure =
        Measure.named(flags.getOrDefault("--measure", "accuracy"))
            .orElseThrow(() -> new BenchmarkFailure("there is no such measure"));
    int samples =
        YieldOptions.MONTE_CARLO.parse(flags.getOrDefault("--samples", "10000"), Location.NONE);
    Map<String, List<double[]>> byModel = new LinkedHashMap<>();
    for (String model : flags.getOrDefault("--models", Variations.DEFAULT).split("\\s+")) {
      byModel.put(YieldOptions.MODEL.parse(model, Location.NONE), new ArrayList<>());
    }
    List<RunRequest> requests = Tool.requestsOf(flags);
    Tool.print("circuit", "model", measure.columns());
    for (RunRequest request : requests) {
      Routing routing =
          Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE).routing().orElseThrow();
      byModel.forEach(
          (model, rows) -> {
            rows.add(measure.of(Subject.of(routing, Variations.builtIn(model), samples)));
            printFigures(request.name(), model, Arrays.stream(rows.get(rows.size() - 1)));
          });
    }
    byModel.forEach(Statistics::printTotals);
  }

  private static void printTotals(String model, List<double[]> rows) {
    List<DoubleSummaryStatistics> columns =
        IntStream.range(0, rows.get(0).length)
            .mapToObj(column -> rows.stream().mapToDouble(row -> row[column]).summaryStatistics())
            .toList();
    printFigures("least", model, columns.stream().mapToDouble(DoubleSummaryStatistics::getMin));
    printFigures(
        "average", model, columns.stream().mapToDouble(DoubleSummaryStatistics::getAverage));
    printFigures("greatest", model, columns.stream().mapToDouble(DoubleSummaryStatistics::getMax));
  }

  private static void printFigures(String circuit, String model, DoubleStream figures) {
    Tool.print(circuit, model, figures.toArray());
  }
}
