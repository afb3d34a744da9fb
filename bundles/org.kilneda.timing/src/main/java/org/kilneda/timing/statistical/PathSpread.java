package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.timing.TimingPath;

/**
 * The estimate of Perez (MIT, 2007) of how much one placed path varies. It counts only the stages
 * of logic, takes them all as alike, and needs nothing but their positions.
 */
public final class PathSpread {
  private PathSpread() {}

  /**
   * Returns the variance of the sum of some stages, in units of the variance of one.
   *
   * @param correlation of two different stages, by their distance in tiles
   */
  public static double variance(int[] x, int[] y, DoubleUnaryOperator correlation) {
    double sum = x.length;
    for (int one = 0; one < x.length; one++) {
      for (int other = 0; other < one; other++) {
        sum +=
            2 * correlation.applyAsDouble(StrictMath.hypot(x[one] - x[other], y[one] - y[other]));
      }
    }
    return sum;
  }

  /**
   * Returns three sigma of a path. Its stages are the atoms that drive its nets, each with their
   * average delay and the variation of a LUT.
   */
  public static double threeSigmaNs(TimingPath path, Placement placement, VariationModel model) {
    Packing packing = placement.netlist().packing();
    Circuit circuit = packing.circuit();
    List<TimingPath.Step> stages =
        path.steps().stream().filter(step -> circuit.isDriver(step.pin())).toList();
    int[] blocks =
        stages.stream().mapToInt(step -> packing.blockOf(circuit.atomOf(step.pin()))).toArray();
    double own =
        model.covariance(ElementKind.LUT, 0) + StrictMath.pow(model.localSigma(ElementKind.LUT), 2);
    if (own == 0) {
      return 0;
    }
    double variance =
        variance(
            Arrays.stream(blocks).map(placement::x).toArray(),
            Arrays.stream(blocks).map(placement::y).toArray(),
            distance -> model.covariance(ElementKind.LUT, distance) / own);
    double stageNs = stages.stream().mapToDouble(TimingPath.Step::delayNs).average().orElse(0);
    return 3 * stageNs * Math.sqrt(own * variance);
  }
}
