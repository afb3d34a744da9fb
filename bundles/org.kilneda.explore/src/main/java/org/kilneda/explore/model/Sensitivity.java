package org.kilneda.explore.model;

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
}
