package org.kilneda.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.heat.Die;
import org.kilneda.explore.heat.ThermalOptions;
import org.kilneda.formats.figures.HotSpotFiles;

/**
 * Holds moment matching against small steps, on copies of one core under workloads that change in
 * steps.
 */
final class HeatStudy {
  private static final int INTERVALS = 100;
  private static final String LEAKAGE = "0.05";

  private HeatStudy() {}

  static void run(Path examples) {
    List<HotSpotFiles.Block> core =
        HotSpotFiles.readFloorplan(examples.resolve("core.flp"), DiagnosticSink.IGNORE);
    double[] usual =
        new Die(core, Options.DEFAULTS)
            .meanOf(HotSpotFiles.readTrace(examples.resolve("core.ptrace"), core));
    double pitch =
        core.stream().mapToDouble(block -> block.left() + block.width()).max().orElseThrow();
    Tool.print("", "", List.of("peak", "mean off", "worst off", "seconds", "faster by"));
    for (int side : new int[] {1, 2}) {
      List<HotSpotFiles.Block> blocks =
          IntStream.range(0, side * side)
              .boxed()
              .flatMap(
                  copy ->
                      core.stream()
                          .map(
                              block ->
                                  new HotSpotFiles.Block(
                                      block.name() + copy,
                                      block.width(),
                                      block.height(),
                                      block.left() + pitch * (copy % side),
                                      block.bottom() + pitch * (copy / side))))
              .toList();
      List<double[]> trace = steppedTrace(usual, blocks.size());
      long start = System.nanoTime();
      List<double[]> reference = follow(blocks, trace, "method=backward-euler");
      double referenceSeconds = (System.nanoTime() - start) / 1e9;
      for (String variant :
          List.of(
              "thermal.poles=8", "thermal.poles=3", "thermal.poles=1", "thermal.neighbours=15")) {
        // The reference has had a million steps to be compiled in.
        IntStream.range(0, 20).forEach(any -> follow(blocks, trace, variant));
        start = System.nanoTime();
        List<double[]> matched = follow(blocks, trace, variant);
        double seconds = (System.nanoTime() - start) / 1e9;
        DoubleSummaryStatistics errors =
            IntStream.range(0, INTERVALS * blocks.size())
                .mapToDouble(
                    i ->
                        Math.abs(
                            matched.get(i % INTERVALS)[i / INTERVALS]
                                - reference.get(i % INTERVALS)[i / INTERVALS]))
                .summaryStatistics();
        Tool.print(
            blocks.size() + " blocks",
            variant,
            reference.stream().flatMapToDouble(Arrays::stream).max().orElseThrow(),
            errors.getAverage(),
            errors.getMax(),
            seconds,
            referenceSeconds / seconds);
      }
    }
  }

  /** Every second or so, each block goes to between none and twice its usual power. */
  private static List<double[]> steppedTrace(double[] usual, int blocks) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> trace = new ArrayList<>();
    while (trace.size() < INTERVALS) {
      trace.add(
          trace.isEmpty() || random.nextInt(10) == 0
              ? IntStream.range(0, blocks)
                  .mapToDouble(block -> random.nextDouble(2) * usual[block % usual.length])
                  .toArray()
              : trace.get(trace.size() - 1));
    }
    return trace;
  }

  private static List<double[]> follow(
      List<HotSpotFiles.Block> blocks, List<double[]> trace, String setting) {
    Options options =
        Options.DEFAULTS
            .withText(ThermalOptions.LEAKAGE, LEAKAGE, Location.NONE)
            .withText(
                ThermalOptions.OF_TRACE,
                setting.split("=")[0],
                setting.split("=")[1],
                Location.NONE);
    return new Die(blocks, options).follow(trace, Progress.SILENT);
  }
}
