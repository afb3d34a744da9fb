package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.benchmarks.statistics.Measure;
import org.kilneda.benchmarks.statistics.Subject;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.report.Decimals;
import org.kilneda.formats.variation.Variations;

/** Routes the circuits of a suite, and prints a {@link Measure} of statistical timing for each. */
public final class Statistics {
  private static final String USAGE =
      """
      Usage: benchmarks/run statistics --data DIR --suite mcnc4|mcnc6|hard [OPTIONS]
      Routes each circuit at its reference width, and holds statistical timing against Monte Carlo.

        --data DIR         Holds reference/vpr9.tsv, data/arch and data/SUITE.
        --circuits A,B     Only these circuits.
        --measure NAME     accuracy (the default), affine or speed. The columns of affine are for
                           Gaussian or uniform draws (G, U) and the centre or safe max (C, S).
        --models "A B"     Presets or sigmas, split at blanks. Default: "default".
        --samples N        Default: 10000.
      """;

  private static final List<String> FLAGS =
      List.of("--data", "--suite", "--circuits", "--measure", "--models", "--samples");
  private static final int BAD_USAGE = 2;

  private Statistics() {}

  public static void main(String[] args) {
    if (List.of(args).contains("--help")) {
      System.out.print(USAGE);
      return;
    }
    try {
      run(Flags.parse(List.of(args), List.of(), FLAGS));
    } catch (BenchmarkFailure | IOException | KilnException e) {
      String cause =
          e instanceof NoSuchFileException ? "there is no file " + e.getMessage() : e.getMessage();
      System.err.println(
          "statistics: error: " + cause + "\n  See \"benchmarks/run statistics --help\".");
      System.exit(BAD_USAGE);
    }
  }

  private static void run(Map<String, String> flags) throws BenchmarkFailure, IOException {
    if (!flags.containsKey("--data") || !flags.containsKey("--suite")) {
      throw new BenchmarkFailure("--data and --suite are required");
    }
    Path data = Path.of(flags.get("--data"));
    Suite suite = Suite.named(flags.get("--suite"));
    Measure measure =
        Measure.named(flags.getOrDefault("--measure", "accuracy"))
            .orElseThrow(() -> new BenchmarkFailure("there is no such measure"));
    int samples =
        YieldOptions.MONTE_CARLO.parse(flags.getOrDefault("--samples", "10000"), Location.NONE);
    Map<String, List<double[]>> byModel = new LinkedHashMap<>();
    for (String model : flags.getOrDefault("--models", Variations.DEFAULT).split("\\s+")) {
      byModel.put(YieldOptions.MODEL.parse(model, Location.NONE), new ArrayList<>());
    }
    List<String> circuits =
        flags.containsKey("--circuits") ? List.of(flags.get("--circuits").split(",")) : List.of();
    List<Reference> references =
        Reference.read(data.resolve("reference/vpr9.tsv"), suite, circuits);
    print("circuit", "model", measure.columns().stream());
    for (Reference reference : references) {
      RunRequest request =
          RunRequest.of(suite.circuitIn(data, reference.circuit()), DiagnosticSink.IGNORE)
              .withArchitecture(suite.architectureIn(data).toString())
              .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(reference.width()));
      Routing routing =
          Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE).routing().orElseThrow();
      byModel.forEach(
          (model, rows) -> {
            rows.add(measure.of(Subject.of(routing, Variations.builtIn(model), samples)));
            printFigures(reference.circuit(), model, Arrays.stream(rows.get(rows.size() - 1)));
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
    print(circuit, model, figures.mapToObj(figure -> Decimals.of(figure, 3)));
  }

  private static void print(String circuit, String model, Stream<String> cells) {
    System.out.println(
        "%-14s %-15s".formatted(circuit, model)
            + cells.map("%11s"::formatted).collect(Collectors.joining()));
  }
}
