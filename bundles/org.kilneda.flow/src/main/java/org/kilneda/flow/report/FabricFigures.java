package org.kilneda.flow.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kilneda.explore.patterns.Shape;

/** A run's area, patterns, power and buffers, in words. */
final class FabricFigures {
  private FabricFigures() {}

  /** Returns a line for each group that there is, by its label. */
  static Map<String, String> linesOf(Map<String, Map<String, Double>> groups) {
    Map<String, String> lines = new LinkedHashMap<>();
    groups.forEach(
        (group, figures) -> {
          BiFunction<String, Integer, String> number =
              (key, decimals) -> Decimals.upTo(figures.get(key), decimals);
          Function<String, String> whole = key -> Long.toString(Math.round(figures.get(key)));
          Function<String, String> percent = key -> Decimals.of(100 * figures.get(key), 1) + " %";
          lines.put(
              group,
              switch (group) {
                case "area" ->
                    whole.apply("logic")
                        + " transistors of logic, "
                        + whole.apply("routing")
                        + " of routing; "
                        + whole.apply("bits")
                        + " bits";
                case "patterns" ->
                    Arrays.stream(Shape.values())
                        .map(shape -> shape.word() + " " + percent.apply(shape.word()))
                        .collect(Collectors.joining(", "));
                case "power" ->
                    number.apply("total_mw", 3)
                        + " mW at "
                        + number.apply("period_ns", 3)
                        + " ns (dynamic "
                        + number.apply("dynamic_mw", 3)
                        + ", short circuit "
                        + number.apply("short_circuit_mw", 3)
                        + ", leakage "
                        + number.apply("leakage_mw", 3)
                        + ")";
                default ->
                    whole.apply("mode0")
                        + " of "
                        + whole.apply("used")
                        + " at their weakest, "
                        + whole.apply("mode3")
                        + " at full strength; saves "
                        + percent.apply("saving");
              });
        });
    return lines;
  }
}
