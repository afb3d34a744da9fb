package org.kilneda.flow.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.statistics.Student;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.picture.Drawing;
import org.kilneda.flow.picture.ParetoPlot;
import org.kilneda.flow.report.Decimals;
import org.kilneda.place.PlaceOptions;

/**
 * The variants of a sweep side by side. Each figure is a geometric mean of ratios to the base, over
 * the circuits and seeds that both have a result for, so a run that fails flatters neither. The
 * base is the first variant with the most results. A figure of zero has no ratio, and is left out.
 */
public final class Comparison {
  public static final double CONFIDENCE = 0.95;

  private static final String AREA = "area.total";
  private static final String DELAY = "critical_path_ns";
  private static final Map<String, String> NAMES =
      Map.of(
          "bounding_box_cost",
          "box cost",
          "placer.half_perimeter",
          "half-perimeter",
          "wirelength",
          "wirelength",
          "critical_path_ns",
          "delay",
          "min_channel_width",
          "least width",
          AREA,
          "area",
          "power.total_mw",
          "power",
          "seconds.place",
          "placing time",
          "seconds.total",
          "time");

  private final Map<SweepPlan.Variant, Map<Case, Row>> done = new LinkedHashMap<>();
  private final Map<SweepPlan.Variant, Integer> runs = new HashMap<>();
  private final SweepPlan.Variant base;
  private final List<String> architectures;
  private final List<String> comparable;
  private final List<String> keys;

  private record Case(Path circuit, int seed) {}

  /**
   * A geometric mean of ratios.
   *
   * @param margin the factor by which it may be off either way; absent for a single ratio
   */
  public record Ratio(double mean, OptionalDouble margin) {
    @Override
    public String toString() {
      return Decimals.of(mean, 3)
          + (margin.isPresent()
              ? " ("
                  + Decimals.of(mean / margin.getAsDouble(), 3)
                  + " to "
                  + Decimals.of(mean * margin.getAsDouble(), 3)
                  + ")"
              : "");
    }
  }

  public Comparison(List<Row> rows) {
    for (Row row : rows) {
      runs.merge(row.run().variant(), 1, Integer::sum);
      Map<Case, Row> own = done.computeIfAbsent(row.run().variant(), any -> new LinkedHashMap<>());
      if (row.isDone()) {
        own.put(new Case(row.run().circuit(), row.run().seed()), row);
      }
    }
    base =
        Collections.max(
            done.keySet(), Comparator.comparingInt(variant -> done.get(variant).size()));
    architectures =
        done.keySet().stream()
            .flatMap(variant -> variant.architecture().stream())
            .distinct()
            .toList();
    boolean variesPlacer = base.settings().containsKey(PlaceOptions.PLACER.key());
    comparable =
        List.of(
            "wirelength",
            "placer.half_perimeter",
            "bounding_box_cost",
            "critical_path_ns",
            "min_channel_width",
            AREA,
            "power.total_mw",
            variesPlacer ? "seconds.place" : "seconds.total");
    keys = comparable.stream().filter(key -> ratio(base, key).isPresent()).toList();
  }

  public List<SweepPlan.Variant> variants() {
    return List.copyOf(done.keySet());
  }

  public SweepPlan.Variant base() {
    return base;
  }

  /** Returns a few words that tell a variant from the others. */
  public String labelOf(SweepPlan.Variant variant) {
    return variant.labelAmong(architectures);
  }

  /** Returns the keys of the figures that are compared: those of quality, and last that of time. */
  public List<String> keys() {
    return keys;
  }

  /** Returns a figure of a variant over that of the base, if they both have it somewhere. */
  public Optional<Ratio> ratio(SweepPlan.Variant variant, String key) {
    Map<Path, List<Double>> byCircuit = new LinkedHashMap<>();
    done.get(variant)
        .forEach(
            (which, row) -> {
              double other =
                  done.get(base).containsKey(which)
                      ? done.get(base).get(which).figures().getOrDefault(key, 0.0)
                      : 0;
              if (other > 0 && row.figures().getOrDefault(key, 0.0) > 0) {
                byCircuit
                    .computeIfAbsent(which.circuit, any -> new ArrayList<>())
                    .add(Math.log(row.figures().get(key) / other));
              }
            });
    // The seeds of one circuit are alike, so they count as one sample unless there is no other
    // circuit.
    double[] logs =
        byCircuit.values().stream()
            .flatMapToDouble(
                own ->
                    byCircuit.size() == 1
                        ? own.stream().mapToDouble(log -> log)
                        : own.stream().mapToDouble(log -> log).average().stream())
            .toArray();
    return logs.length == 0
        ? Optional.empty()
        : Optional.of(
            new Ratio(
                Math.exp(Arrays.stream(logs).average().orElseThrow()),
                logs.length == 1 || variant.equals(base)
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Math.exp(Student.marginOf(logs, CONFIDENCE)))));
  }

  /**
   * Returns a warning for each circuit that a mean leaves out although its run is done: the figure
   * is zero, or is missing while the variant has it for another circuit.
   */
  List<Diagnostic> omissions() {
    Map<String, Set<String>> byCircuit = new LinkedHashMap<>();
    for (String key : comparable) {
      for (Map<Case, Row> own : done.values()) {
        if (own.values().stream().anyMatch(row -> row.figures().containsKey(key))) {
          own.values().stream()
              .filter(row -> row.figures().getOrDefault(key, 0.0) <= 0)
              .forEach(
                  row ->
                      byCircuit
                          .computeIfAbsent(row.run().name(), any -> new LinkedHashSet<>())
                          .add(NAMES.get(key)));
        }
      }
    }
    return byCircuit.entrySet().stream()
        .map(
            circuit ->
                Diagnostic.warning(
                    "sweep.no-figure",
                    Location.NONE,
                    circuit.getKey()
                        + " has runs with no "
                        + String.join(" or ", circuit.getValue())
                        + ", which the means and ratios of that leave out",
                    "See " + Sweep.TABLE + " for its figures."))
        .toList();
  }

  /** Returns the geometric mean of the base's own figure. */
  public double baseMean(String key) {
    return Math.exp(
        done.get(base).values().stream()
            .mapToDouble(row -> row.figures().getOrDefault(key, 0.0))
            .filter(figure -> figure > 0)
            .map(Math::log)
            .average()
            .orElseThrow());
  }

  /**
   * Returns a heading, the base's own figures, and a line for each variant, with or without the
   * intervals.
   */
  public List<List<String>> table(boolean withIntervals) {
    List<List<String>> table = new ArrayList<>();
    table.add(lineOf("variant", "runs", NAMES::get));
    table.add(
        lineOf(
            "geometric mean of " + labelOf(base),
            "",
            key -> Decimals.upTo(baseMean(key), baseMean(key) < 100 ? 3 : 1)));
    for (SweepPlan.Variant variant : variants()) {
      table.add(
          lineOf(
              labelOf(variant),
              done.get(variant).size() + " of " + runs.get(variant),
              key ->
                  ratio(variant, key)
                      .map(ratio -> withIntervals ? ratio.toString() : Decimals.of(ratio.mean, 3))
                      .orElse("-")));
    }
    return table;
  }

  private List<String> lineOf(String label, String count, UnaryOperator<String> cellOf) {
    return Stream.concat(Stream.of(label, count), keys.stream().map(cellOf)).toList();
  }

  /** Returns a plot of each figure of quality against time, and one of delay against area. */
  public List<Drawing> plots() {
    if (keys.isEmpty() || !keys.get(keys.size() - 1).startsWith("seconds.")) {
      return List.of();
    }
    String time = keys.get(keys.size() - 1);
    List<Drawing> plots = new ArrayList<>();
    keys.subList(0, keys.size() - 1)
        .forEach(key -> plots.add(plot(key, time, NAMES.get(time) + ", s", baseMean(time))));
    if (keys.containsAll(List.of(AREA, DELAY))) {
      boolean variesFabric =
          variants().stream()
                  .anyMatch(variant -> !variant.architecture().equals(base.architecture()))
              || FlowOptions.ofFabric().stream()
                  .anyMatch(option -> base.settings().containsKey(option.key()));
      plots.add(
          variesFabric ? 0 : plots.size(),
          plot(DELAY, AREA, "area, millions of transistors", baseMean(AREA) / 1e6));
    }
    return plots;
  }

  private Drawing plot(String key, String acrossKey, String across, double unit) {
    List<ParetoPlot.Point> points = new ArrayList<>();
    for (SweepPlan.Variant variant : variants()) {
      ratio(variant, key)
          .ifPresent(
              up ->
                  ratio(variant, acrossKey)
                      .ifPresent(
                          along ->
                              points.add(
                                  new ParetoPlot.Point(
                                      labelOf(variant), along.mean * unit, up.mean))));
    }
    return ParetoPlot.of(NAMES.get(key) + " over that of " + labelOf(base), across, points);
  }
}
