package org.kilneda.benchmarks.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.WireDelays;
import org.kilneda.timing.statistical.MonteCarlo;
import org.kilneda.timing.statistical.StatisticalAnalysis;
import org.kilneda.timing.statistical.VariedGraph;

/**
 * Times on one thread. A pass, static or statistical, goes forwards and backwards over a prepared
 * graph and gives every connection's criticality. The two take turns, and medians count.
 */
final class Speed implements Measure {
  private static final int ROUNDS = 41;
  private static final int PREPARATIONS = 7;

  @Override
  public List<String> columns() {
    return List.of(
        "static ms",
        "ssta ms",
        "ratio",
        "prepare ms",
        "sampled ms",
        "naive s",
        "naive/ssta",
        "our MC s",
        "naive/MC",
        "means %");
  }

  @Override
  public double[] of(Subject subject) {
    VariedGraph varied = subject.varied();
    StaticTimer timer = new StaticTimer(varied.elements().delays(), subject.plan());
    float[] delayNs = WireDelays.of(subject.routing());
    float[] weights = new float[delayNs.length];
    double[] passes =
        medianSeconds(
            ROUNDS,
            () -> timer.update(delayNs, weights),
            () -> new StatisticalAnalysis(varied).criticalityByTightness());
    Workers one = new Workers(1, Progress.SILENT);
    StatisticalAnalysis analysis = new StatisticalAnalysis(varied);
    double[] extras =
        medianSeconds(
            PREPARATIONS,
            () ->
                Subject.prepare(subject.routing(), varied.graph(), subject.plan(), varied.field()),
            () -> analysis.criticalityBySampling(Subject.SEED, one));
    MonteCarlo ours =
        new MonteCarlo(subject.samples(), Subject.SEED, MonteCarlo.Draws.GAUSSIAN, one);
    NaiveMonteCarlo naive = new NaiveMonteCarlo(varied, subject.plan(), Subject.SEED);
    double[] meansNs = new double[2];
    double[] loops =
        medianSeconds(
            1,
            () ->
                meansNs[0] =
                    DoubleStream.generate(naive::nextDelayNs)
                        .limit(subject.samples())
                        .average()
                        .orElseThrow(),
            () -> meansNs[1] = ours.run(varied).meanNs().value());
    return new double[] {
      1000 * passes[0],
      1000 * passes[1],
      passes[1] / passes[0],
      1000 * extras[0],
      1000 * extras[1],
      loops[0],
      loops[0] / passes[1],
      loops[1],
      loops[0] / loops[1],
      100 * (meansNs[1] / meansNs[0] - 1)
    };
  }

  private static double[] medianSeconds(int rounds, Runnable... tasks) {
    double[][] seconds = new double[tasks.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int task = 0; task < tasks.length; task++) {
        long start = System.nanoTime();
        tasks[task].run();
        seconds[task][round] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
        .toArray();
  }
}
