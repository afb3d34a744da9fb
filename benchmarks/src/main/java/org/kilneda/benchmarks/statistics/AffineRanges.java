package org.kilneda.benchmarks.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kilneda.timing.statistical.AffineAnalysis;
import org.kilneda.timing.statistical.DelayRange;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.SampledChips;

/**
 * For each form of max and each kind of draw, in percent: how far the range's centre is from the
 * sampled mean, its looseness, and the samples that it encloses.
 */
final class AffineRanges implements Measure {
  @Override
  public List<String> columns() {
    List<String> columns = new ArrayList<>();
    for (MonteCarlo.Draws draws : MonteCarlo.Draws.values()) {
      for (AffineAnalysis.Max max : AffineAnalysis.Max.values()) {
        for (String figure : List.of("centre", "loose", "inside")) {
          columns.add(draws.name().charAt(0) + "," + max.name().charAt(0) + " " + figure);
        }
      }
    }
    return columns;
  }

  @Override
  public double[] of(Subject subject) {
    DoubleStream.Builder figures = DoubleStream.builder();
    for (MonteCarlo.Draws draws : MonteCarlo.Draws.values()) {
      SampledChips chips = subject.monteCarlo(draws).run(subject.varied());
      for (AffineAnalysis.Max max : AffineAnalysis.Max.values()) {
        DelayRange range = AffineAnalysis.range(subject.varied(), max);
        figures
            .add(range.centreNs() / chips.meanNs().value() - 1)
            .add(range.looseness(chips.range()))
            .add(chips.shareWithin(range));
      }
    }
    return figures.build().map(share -> 100 * share).toArray();
  }
}
