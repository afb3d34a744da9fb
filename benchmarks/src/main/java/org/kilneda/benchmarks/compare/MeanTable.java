package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Rows of figures under some labels, printed as they come and at the end as geometric means. */
final class MeanTable {
  private final Map<String, List<double[]>> rows = new LinkedHashMap<>();

  MeanTable(String... columns) {
    Tool.print("circuit", "", List.of(columns));
  }

  void add(String circuit, String label, double... figures) {
    rows.computeIfAbsent(label, any -> new ArrayList<>()).add(figures);
    Tool.print(circuit, label, figures);
  }

  /** Also prints by what share each mean may be off, at 95 % confidence. */
  void finish() {
    rows.forEach(
        (label, all) -> {
          double[] means = Tool.geometricMeans(all);
          Tool.print("geometric mean", label, means);
          Tool.print(
              "",
              "give or take",
              IntStream.range(0, means.length)
                  .mapToDouble(
                      column -> {
                        double squares =
                            all.stream()
                                .mapToDouble(
                                    row -> Math.pow(Math.log(row[column] / means[column]), 2))
                                .sum();
                        return Math.expm1(
                            1.96 * Math.sqrt(squares / (all.size() - 1) / all.size()));
                      })
                  .toArray());
        });
  }
}
