package org.kilneda.benchmarks.compare;

import java.util.Arrays;

/** Averages that leave out unknown values, which are NaN, and are NaN if no value is left. */
final class Averages {
  private Averages() {}

  static double median(double... values) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return known.length == 0
        ? Double.NaN
        : (known[(known.length - 1) / 2] + known[known.length / 2]) / 2;
  }

  static double geometricMean(double... values) {
    return Math.exp(
        Arrays.stream(values).filter(Double::isFinite).map(Math::log).average().orElse(Double.NaN));
  }
}
