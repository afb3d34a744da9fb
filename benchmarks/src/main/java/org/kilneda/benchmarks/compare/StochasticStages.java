package org.kilneda.benchmarks.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.YieldOptions;
import org.kilneda.formats.variation.Variations;

/**
 * The table of Lin and He (FPGA 2007): the textbook flow with each stage deterministic or
 * stochastic.
 */
final class StochasticStages {
  private static final List<String> STAGES = List.of("pack", "place", "route");
  private static final String MODEL = "lin-he";
  private static final double CUT_OFF_SIGMAS = 2.5;
  private static final double WIDTH_FACTOR = 1.2;

  private final Path scratch;
  private final MeanTable table = new MeanTable("loss", "mean", "sigma", "wire", "time");

  StochasticStages(Path scratch) {
    this.scratch = scratch;
  }

  void measure(List<RunRequest> circuits) {
    String architecture =
        Path.of(System.getProperty("kiln.root"), "benchmarks", "architectures", "k4-n10.xml")
            .toString();
    for (RunRequest circuit : circuits) {
      measure(
          circuit
              .withArchitecture(architecture)
              .with(CommonOptions.FLOW, CommonOptions.Flow.TEXTBOOK)
              .with(YieldOptions.MODEL, MODEL)
              .with(YieldOptions.SSTA, false));
    }
    table.finish();
  }

  /**
   * The first row of a circuit has its figures, and the others are over that row, but for the loss.
   */
  private void measure(RunRequest circuit) {
    VariationModel model = Variations.builtIn(MODEL);
    double elementSigma =
        Math.hypot(
            Math.sqrt(model.covariance(ElementKind.LUT, 0)), model.localSigma(ElementKind.LUT));
    ChannelWidth width = null;
    double[] base = null;
    double cutOffNs = 0;
    for (int front = 0; front < 4; front++) {
      RunResult placed = Judged.run(mix(circuit, front).with(FlowOptions.STOP_AFTER, Stage.PLACE));
      RunRequest stored = Judged.placedAs(placed, scratch);
      if (front == 0) {
        int least =
            Judged.run(stored.with(FlowOptions.CHANNEL_WIDTH, ChannelWidth.MINIMUM))
                .minimumChannelWidth()
                .orElseThrow();
        width = new ChannelWidth(2 * (int) Math.ceil(WIDTH_FACTOR * least / 2));
      }
      for (int stages : new int[] {front, front + 4}) {
        Judged routed =
            Judged.of(
                mix(stored, stages)
                    .with(FlowOptions.CHANNEL_WIDTH, width)
                    .with(YieldOptions.SSTA, true));
        double[] figures = {
          1,
          routed.meanNs(),
          routed.sigmaNs(),
          routed.wire(),
          Judged.secondsOf(placed) + Judged.secondsOf(routed.result())
        };
        if (stages == 0) {
          base = figures.clone();
          cutOffNs =
              routed.result().criticalPathNs().orElseThrow() * (1 + CUT_OFF_SIGMAS * elementSigma);
        }
        double[] row = stages == 0 ? figures : Tool.ratios(figures, base);
        row[0] = routed.lossAt(cutOffNs);
        table.add(
            circuit.name(),
            stages == 0 ? "none" : chosen(stages).collect(Collectors.joining("+")),
            row);
      }
    }
  }

  private static Stream<String> chosen(int stages) {
    return IntStream.range(0, STAGES.size())
        .filter(stage -> (stages >> stage & 1) == 1)
        .mapToObj(STAGES::get);
  }

  private static RunRequest mix(RunRequest request, int stages) {
    return Judged.variant(
        request,
        chosen(stages)
            .map(stage -> stage + ".weights=statistical")
            .collect(Collectors.joining(" ")),
        1);
  }
}
