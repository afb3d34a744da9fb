package org.kilneda.benchmarks.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The table for the screen: a line of ratios for each circuit, then their geometric means. */
final class RatioTable {
  private static final String NAME = "%-16s";
  private static final String CELL = "%9s";

  private final List<Metric> metrics;
  private final boolean judged;

  RatioTable(boolean timed, boolean minWidth, boolean rerouted, boolean judged) {
    this.judged = judged;
    metrics =
        Arrays.stream(Metric.values())
            .filter(metric -> timed || !metric.dependsOnMachine())
            .filter(metric -> minWidth || metric != Metric.MIN_WIDTH)
            .filter(metric -> rerouted || metric != Metric.REROUTED_WIRELENGTH)
            .toList();
  }

  String heading() {
    return line("circuit", Metric::heading) + (judged ? "   judge: wirelen, path" : "");
  }

  String row(Comparison result) {
    StringBuilder row =
        new StringBuilder(
            line(result.reference().circuit(), metric -> ratio(result.ratio(metric))));
    result
        .judgement()
        .ifPresent(
            verdict ->
                row.append(
                    format(
                        "   %+8.3f %% %+8.3f %%",
                        100 * verdict.wirelength(), 100 * verdict.criticalPath())));
    result.failures().forEach(failure -> row.append("\n  FAILED: ").append(failure));
    return row.toString();
  }

  /** Where some circuit lacks a ratio, a second line says how many each mean covers. */
  String means(List<Comparison> results) {
    String means =
        line("geometric mean", metric -> ratio(Averages.geometricMean(ratios(results, metric))));
    boolean complete =
        metrics.stream().allMatch(metric -> ratios(results, metric).length == results.size());
    return complete
        ? means
        : means
            + "\n"
            + line("over circuits", metric -> Integer.toString(ratios(results, metric).length));
  }

  private static double[] ratios(List<Comparison> results, Metric metric) {
    return results.stream()
        .mapToDouble(result -> result.ratio(metric))
        .filter(Double::isFinite)
        .toArray();
  }

  private String line(String name, Function<Metric, String> cell) {
    return format(NAME, name)
        + metrics.stream()
            .map(metric -> format(CELL, cell.apply(metric)))
            .collect(Collectors.joining());
  }

  private static String ratio(double value) {
    return Double.isFinite(value) ? format("%.3f", value) : "-";
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
