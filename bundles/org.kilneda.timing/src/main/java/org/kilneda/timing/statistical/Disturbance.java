package org.kilneda.timing.statistical;

import java.util.List;
import java.util.Map;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.variation.Correlation;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.core.variation.VariationSource;
import org.kilneda.timing.CheckPlan;

/**
 * The sensitivity of the critical delay to noise and to heat, in the two scenarios of Ababei and
 * Bazargan. Each figure is a share of the undisturbed delay.
 *
 * @param noise its mean growth when every element has a sigma of 25 % of its own
 * @param spread its sigma under that noise, over its mean
 * @param heat its growth when the middle of the device is 25 % slower, the rim 5 % and the rest 10
 *     %
 */
public record Disturbance(double noise, double spread, double heat) {
  private static final double SIGMA = 0.25;
  private static final int SAMPLES = 4096;
  private static final double[] SLOWDOWN_BY_RING = {0.25, 0.10, 0.05};

  /** Analyses the setup check of a placed design that has a path to time. */
  public static Disturbance of(
      DelayElements elements, CheckPlan plan, Device device, long seed, Workers workers) {
    Correlation unused = new Correlation(Correlation.Shape.EXPONENTIAL, 1, 0);
    VariationSource noise =
        new VariationSource("noise", 0, 0, SIGMA, unused, Map.of(), Location.NONE);
    VariedGraph noisy = under(List.of(noise), SpeedMap.FLAT, elements, plan, device);
    SampledChips chips =
        new MonteCarlo(SAMPLES, seed, MonteCarlo.Draws.GAUSSIAN, workers).run(noisy);
    double hotNs =
        new StatisticalAnalysis(under(List.of(), heatMap(device), elements, plan, device))
            .criticalDelay()
            .meanNs();
    double meanNs = chips.meanNs().value();
    return new Disturbance(
        meanNs / noisy.nominalNs() - 1,
        chips.sigmaNs().value() / meanNs,
        hotNs / noisy.nominalNs() - 1);
  }

  private static VariedGraph under(
      List<VariationSource> sources,
      SpeedMap map,
      DelayElements elements,
      CheckPlan plan,
      Device device) {
    VariationModel model =
        new VariationModel("disturbance", Math.max(device.width(), device.height()), sources, map);
    return new VariedGraph(
        elements,
        plan,
        VariationField.over(model, device.width(), device.height(), DiagnosticSink.IGNORE));
  }

  /** Three nested rectangles, each a third of the way from the centre to the edge. */
  private static SpeedMap heatMap(Device device) {
    double[] slowdowns = new double[device.width() * device.height()];
    for (int tile = 0; tile < slowdowns.length; tile++) {
      int ring =
          Math.max(
              ringOf(tile / device.height(), device.width()),
              ringOf(tile % device.height(), device.height()));
      slowdowns[tile] = SLOWDOWN_BY_RING[ring];
    }
    return new SpeedMap.Table("heat", device.width(), device.height(), slowdowns, Location.NONE);
  }

  private static int ringOf(int position, int size) {
    return SLOWDOWN_BY_RING.length * Math.abs(2 * position + 1 - size) / size;
  }
}
