package org.kilneda.explore.model;

import java.util.function.ToDoubleFunction;
import org.kilneda.explore.fabric.Island;

/**
 * The relative change of four ratios with the inputs of a LUT, K, and the LUTs of a cluster, N.
 *
 * @param lutsByK of the LUTs for each gate
 * @param depthByK of the mapped depth for each level of gates
 * @param clustersByN of the clusters for each LUT
 * @param depthByN of the clustered depth over the mapped
 */
public record Sensitivity(double lutsByK, double depthByK, double clustersByN, double depthByN) {
  /**
   * Returns the derivatives. Those by K take the straight line for the unused inputs, and those by
   * N a cluster that has inputs enough. For a small K or N they are far from a whole step's change.
   */
  public static Sensitivity of(Prediction at) {
    int k = at.island().k();
    double n = at.island().n();
    double fitted = k - Density.fittedUnusedInputs(k);
    double used = k - at.density().unusedInputs();
    double luts = at.density().luts();
    double crossing = 1 - Prediction.localShare(n, used, luts);
    return new Sensitivity(
        -1 / (at.circuit().rent() * (k + 2)),
        -0.375 * (1 + 1 / (StrictMath.log(2) * fitted)) * Prediction.lutsPerLevel(fitted),
        -1 / n,
        crossing > 0 ? -(1 / (n * n) + (used - 1) / luts) / used / crossing : 0);
  }

  /**
   * Estimates again with K + 1 and with N + 1. The inputs of a cluster follow, unless they are set.
   */
  public static Sensitivity byOneMore(Prediction estimate, boolean areInputsSet) {
    Island island = estimate.island();
    Prediction wider = estimateFor(estimate, island.k() + 1, island.n(), areInputsSet);
    Prediction fuller = estimateFor(estimate, island.k(), island.n() + 1, areInputsSet);
    return new Sensitivity(
        change(estimate, wider, each -> each.density().luts()),
        change(estimate, wider, Prediction::mappedDepth),
        change(estimate, fuller, each -> each.density().clusters()),
        change(estimate, fuller, Prediction::clusteredDepth));
  }

  private static Prediction estimateFor(Prediction estimate, int k, int n, boolean areInputsSet) {
    Island at = estimate.island();
    int inputs = areInputsSet ? Math.max(k, at.i()) : (k * (n + 1) + 1) / 2;
    return Prediction.of(
        estimate.circuit(),
        new Island(
            k,
            n,
            inputs,
            at.fcIn(),
            at.fcOut(),
            at.fs(),
            at.wires(),
            at.isBidirectional(),
            at.switchBox(),
            at.pads()));
  }

  private static double change(
      Prediction estimate, Prediction other, ToDoubleFunction<Prediction> figure) {
    double before = figure.applyAsDouble(estimate);
    return before == 0 ? 0 : figure.applyAsDouble(other) / before - 1;
  }
}
