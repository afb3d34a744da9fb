package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.explore.internal.Cholesky;

/**
 * A thermal RC network: heat capacities joined by conductances. The first nodes are the blocks of
 * the die, and temperatures are those above the ambient.
 *
 * @param conductance the nodal matrix, in W/K, whose diagonal includes the way to the ambient
 * @param capacity in J/K
 */
public record ThermalNetwork(int blocks, double[][] conductance, double[] capacity) {
  private static final double SETTLED_KELVIN = 1e-6;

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

  /** Returns the rise of each block under a constant power and its leakage. */
  public double[] steadyRise(double[] watts, Leakage leakage) {
    Cholesky factor = factorWith(node -> 0);
    UnaryOperator<double[]> riseOf =
        heat -> Arrays.copyOf(factor.solve(Arrays.copyOf(heat, capacity.length)), blocks);
    return riseOf.apply(leakage.addedTo(watts, riseOf, new double[blocks], SETTLED_KELVIN));
  }
}
