package org.kilneda.benchmarks.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One tool's figures for one circuit. One that is not known is NaN. */
final class Figures {
  private final Map<Metric, Double> values = new EnumMap<>(Metric.class);

  /** Returns the median of each figure over some runs. */
  static Figures medianOf(List<Figures> runs) {
    Figures medians = new Figures();
    for (Metric metric : Metric.values()) {
      medians.set(
          metric, Averages.median(runs.stream().mapToDouble(run -> run.get(metric)).toArray()));
    }
    return medians;
  }

  double get(Metric metric) {
    return values.getOrDefault(metric, Double.NaN);
  }

  /** Records a figure, unless it is the result of dividing by zero or is not known. */
  Figures set(Metric metric, double value) {
    if (Double.isFinite(value)) {
      values.put(metric, value);
    }
    return this;
  }

  Figures setAll(Figures others) {
    values.putAll(others.values);
    return this;
  }
}
