package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.explore.internal.Cholesky;

/**
 * Heat capacities joined by conductances. The first nodes are the blocks of the die, and
 * temperatures are those above the ambient.
 *
 * @param conductance the nodal matrix, in W/K, whose diagonal includes the way to the ambient
 * @param capacity in J/K
 */
public record ThermalNetwork(int blocks, double[][] conductance, double[] capacity) {
  /** Returns the factor of the matrix with something added to its diagonal. */
  Cholesky factorWith(IntToDoubleFunction diagonal) {
    double[][] matrix = Arrays.stream(conductance).map(double[]::clone).toArray(double[][]::new);
    IntStream.range(0, matrix.length)
        .forEach(node -> matrix[node][node] += diagonal.applyAsDouble(node));
    return Cholesky.of(matrix).orElseThrow(ThermalNetwork::runaway);
  }

  static InfeasibleException runaway() {
    return new InfeasibleException(
        "thermal.runaway",
        "leakage grows faster with the temperature than the package can carry it off",
        "Lower thermal.leakage or thermal.convection.");
  }

  /** Returns the rise of each block under a constant power, with leakage as a straight line. */
  public double[] steadyRise(double[] watts, Leakage leakage) {
    double[] heat = new double[capacity.length];
    IntStream.range(0, blocks)
        .forEach(block -> heat[block] = watts[block] + leakage.fittedWatts(block));
    return Arrays.copyOf(factorWith(node -> -leakage.slope(node)).solve(heat), blocks);
  }
}
