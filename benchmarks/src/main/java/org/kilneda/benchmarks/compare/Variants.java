package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.report.Summary;

/** Runs a suite under several sets of options in turn, and compares each with the first. */
public final class Variants {
  private static final String USAGE =
      """
      Usage: benchmarks/run variants --data DIR --suite mcnc4|mcnc6|hard --options "A; B" [OPTIONS]
      Runs each circuit under each set of options, and prints geometric means over the first set's.

        --data DIR         Holds reference/vpr9.tsv, data/arch and data/SUITE.
        --suite NAME       The circuits, which are routed at their reference widths.
        --circuits A,B     Only these.
        --options "A; B"   Sets of KEY=VALUE with blanks within a set and semicolons between them.
        --seeds N          Default: 1.
        --keys A,B         Of summary.json. Default: wirelength,critical_path_ns,seconds.place.
      """;

  private Variants() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("variants", USAGE, args, Variants::run);
  }

  private static void run(Map<String, String> flags) throws BenchmarkFailure, IOException {
    List<Options> variants =
        Arrays.stream(Tool.required(flags, "--options").split(";"))
            .map(Variants::optionsOf)
            .toList();
    List<String> keys =
        List.of(
            flags.getOrDefault("--keys", "wirelength,critical_path_ns,seconds.place").split(","));
    int seeds = CommonOptions.SEED.parse(flags.getOrDefault("--seeds", "1"), Location.NONE);
    List<List<double[]>> ratios =
        variants.stream().<List<double[]>>map(variant -> new ArrayList<>()).toList();
    Tool.print(
        "circuit",
        "options",
        keys.stream()
            .map(key -> key.replaceFirst(".*\\.", "").replaceFirst("(?<=.{10}).*", ""))
            .toList());
    for (RunRequest request : Tool.requestsOf(flags)) {
      List<double[]> means =
          variants.stream()
              .map(
                  variant ->
                      IntStream.rangeClosed(1, Math.max(1, seeds))
                          .mapToObj(
                              seed ->
                                  figuresOf(
                                      request.withOptions(variant).with(CommonOptions.SEED, seed),
                                      keys))
                          .toList())
              .map(Variants::meansOf)
              .toList();
      Tool.print(request.name(), "1", means.get(0));
      for (int variant = 1; variant < variants.size(); variant++) {
        double[] ratio = Tool.ratios(means.get(variant), means.get(0));
        ratios.get(variant).add(ratio);
        Tool.print("", (variant + 1) + " over 1", ratio);
      }
    }
    for (int variant = 1; variant < variants.size(); variant++) {
      Tool.print(
          "geometric mean", (variant + 1) + " over 1", Tool.geometricMeans(ratios.get(variant)));
    }
  }

  /** Over seeds the means are arithmetic, since a figure such as a growth may be below zero. */
  private static double[] meansOf(List<double[]> runs) {
    return IntStream.range(0, runs.get(0).length)
        .mapToDouble(key -> runs.stream().mapToDouble(run -> run[key]).average().orElseThrow())
        .toArray();
  }

  static Options optionsOf(String settings) {
    Options options = Options.DEFAULTS;
    for (String setting : settings.strip().split("\\s+")) {
      String[] pair = (setting + "=").split("=", -1);
      options =
          setting.isEmpty() ? options : FlowOptions.set(options, pair[0], pair[1], Location.NONE);
    }
    return options;
  }

  private static double[] figuresOf(RunRequest request, List<String> keys) {
    Map<String, Double> summary =
        Summary.of(Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE)).numbers();
    for (String key : keys) {
      if (!summary.containsKey(key)) {
        throw new InputException(
            "benchmark.key",
            Location.NONE,
            "the summary has no key " + key,
            "It has: " + summary.keySet());
      }
    }
    return keys.stream().mapToDouble(summary::get).toArray();
  }
}
