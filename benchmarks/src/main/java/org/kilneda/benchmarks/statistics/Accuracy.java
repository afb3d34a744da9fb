package org.kilneda.benchmarks.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.timing.statistical.Criticality;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.SampledChips;
import org.kilneda.timing.statistical.StatisticalAnalysis;

/**
 * The errors against Monte Carlo: in percent for the mean, sigma and 99.865 % quantile, and on
 * average over its 100 most critical arcs for both kinds of criticality.
 */
final class Accuracy implements Measure {
  private static final double THREE_SIGMA = 0.99865;
  private static final int ARCS = 100;

  @Override
  public List<String> columns() {
    return List.of("mean %", "sigma %", "quantile %", "sampling", "tightness");
  }

  @Override
  public double[] of(Subject subject) {
    StatisticalAnalysis analysis = new StatisticalAnalysis(subject.varied());
    Gaussian delay = analysis.criticalDelay();
    MonteCarlo oracle = subject.monteCarlo(MonteCarlo.Draws.GAUSSIAN);
    SampledChips chips = oracle.run(subject.varied());
    Criticality frequencies = oracle.criticality(subject.varied());
    int[] arcs =
        IntStream.range(0, subject.varied().graph().arcCount())
            .boxed()
            .sorted(Comparator.comparingDouble(arc -> -frequencies.ofArc(arc)))
            .limit(ARCS)
            .mapToInt(Integer::intValue)
            .toArray();
    return new double[] {
      100 * (delay.meanNs() / chips.meanNs().value() - 1),
      100 * (delay.sigmaNs() / chips.sigmaNs().value() - 1),
      100 * (delay.quantileNs(THREE_SIGMA) / chips.quantileNs(THREE_SIGMA).value() - 1),
      distance(
          arcs, frequencies, analysis.criticalityBySampling(Subject.SEED, Subject.allThreads())),
      distance(arcs, frequencies, analysis.criticalityByTightness())
    };
  }

  private static double distance(int[] arcs, Criticality one, Criticality other) {
    return Arrays.stream(arcs)
        .mapToDouble(arc -> Math.abs(one.ofArc(arc) - other.ofArc(arc)))
        .average()
        .orElse(0);
  }
}
