package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.explore.internal.Cholesky;

/**
 * The thermal step response of a network's blocks to one watt in one block: a sum of terms {@code
 * gain * (1 - exp(-t / seconds))} that has the same first moments as the network.
 *
 * @param gains by term and block, as are {@code seconds}
 */
record StepResponse(double[][] gains, double[][] seconds) {
  private static final int JACOBI_SWEEPS = 8;

  /** A vector that adds less than this share of its energy to a basis is left out. */
  private static final double NEGLIGIBLE = 1e-13;

  /**
   * Returns the response to a step in each block. With one pole it is the thesis's: two moments
   * give each block a time constant of its own. With more, the network is projected onto its
   * answers at as many rates, from the steady state to that of the steps (a rational Krylov space).
   * Moments of the steady state alone would miss short bursts. The projection keeps every pole real
   * and stable.
   */
  static StepResponse[] allOf(ThermalNetwork network, int poles, double stepSeconds) {
    double[] capacity = network.capacity();
    double[] rates = ratesOf(network, poles, stepSeconds);
    double[][][] answers = new double[network.blocks()][poles][capacity.length];
    StepResponse[] responses = new StepResponse[network.blocks()];
    Arrays.setAll(
        responses,
        any ->
            new StepResponse(
                new double[poles][responses.length], new double[poles][responses.length]));
    for (int pole = 0; pole < poles; pole++) {
      double rate = rates[pole];
      Cholesky factor = network.factorWith(node -> rate * capacity[node]);
      for (int source = 0; source < responses.length; source++) {
        double[] answer = answers[source][pole];
        answer[source] = 1;
        factor.solve(answer);
        if (poles == 1) {
          double[] lag = factor.solve(heatOf(answer, capacity));
          Arrays.setAll(responses[source].gains[0], block -> answer[block]);
          Arrays.setAll(responses[source].seconds[0], block -> lag[block] / answer[block]);
        }
      }
    }
    for (int source = 0; poles > 1 && source < responses.length; source++) {
      responses[source].project(source, answers[source], rates, capacity);
    }
    return responses;
  }

  /**
   * Returns 0, and then rates in 1/s at equal ratios, up to that of the steps. They start above
   * that of the whole package, and do not go beyond that of the quickest block.
   */
  private static double[] ratesOf(ThermalNetwork network, int poles, double stepSeconds) {
    double[][] conductance = network.conductance();
    double slowest =
        Arrays.stream(conductance).flatMapToDouble(Arrays::stream).sum()
            / Arrays.stream(network.capacity()).sum();
    double quickest =
        IntStream.range(0, network.blocks())
            .mapToDouble(block -> conductance[block][block] / network.capacity()[block])
            .max()
            .orElseThrow();
    double top = Math.max(100 * slowest, Math.min(quickest, 2 / stepSeconds));
    return IntStream.range(0, poles)
        .mapToDouble(k -> k == 0 ? 0 : slowest * StrictMath.pow(top / slowest, k / (poles - 1.0)))
        .toArray();
  }

  private static double[] heatOf(double[] rise, double[] capacity) {
    double[] heat = new double[rise.length];
    Arrays.setAll(heat, node -> capacity[node] * rise[node]);
    return heat;
  }

  private static void subtract(double[] vector, double times, double[] other) {
    Arrays.setAll(vector, node -> vector[node] - times * other[node]);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int node = 0; node < a.length; node++) {
      sum += a[node] * b[node];
    }
    return sum;
  }

  /**
   * Makes the answers a basis that is orthonormal under the conductances, so each vector goes with
   * the flow that causes it, and finds the modes of the network within that basis.
   */
  private void project(int source, double[][] basis, double[] rates, double[] capacity) {
    int poles = gains.length;
    double[][] flows = new double[poles][];
    double[][] reduced = new double[poles][poles];
    double[] start = new double[poles];
    for (int k = 0; k < poles; k++) {
      flows[k] = new double[capacity.length];
      flows[k][source] = 1;
      subtract(flows[k], rates[k], heatOf(basis[k], capacity));
      double energy = dot(basis[k], flows[k]);
      // A second pass removes what rounding has left of the earlier vectors.
      for (int j = 0; j < 2 * k; j++) {
        double along = dot(basis[k], flows[j % k]);
        subtract(basis[k], along, basis[j % k]);
        subtract(flows[k], along, flows[j % k]);
      }
      double left = dot(basis[k], flows[k]);
      double scale = left > NEGLIGIBLE * energy ? 1 / Math.sqrt(left) : 0;
      for (int node = 0; node < capacity.length; node++) {
        basis[k][node] *= scale;
        flows[k][node] *= scale;
      }
      start[k] = basis[k][source];
      double[] heat = heatOf(basis[k], capacity);
      for (int j = 0; j <= k; j++) {
        reduced[j][k] = dot(basis[j], heat);
        reduced[k][j] = reduced[j][k];
      }
    }
    diagonalise(reduced, basis, start);
    for (int pole = 0; pole < poles; pole++) {
      Arrays.fill(seconds[pole], reduced[pole][pole]);
      for (int block = 0; block < gains[pole].length; block++) {
        gains[pole][block] = start[pole] * basis[pole][block];
      }
    }
  }

  /**
   * Makes a small symmetric matrix diagonal by Jacobi's rotations, which turn a basis and a vector
   * along.
   */
  private static void diagonalise(double[][] matrix, double[][] basis, double[] vector) {
    for (int sweep = 0; sweep < JACOBI_SWEEPS; sweep++) {
      for (int p = 0; p < matrix.length; p++) {
        for (int q = 0; q < p; q++) {
          if (Math.abs(matrix[p][q]) > 1e-12 * (matrix[p][p] + matrix[q][q])) {
            double angle = StrictMath.atan(2 * matrix[p][q] / (matrix[p][p] - matrix[q][q])) / 2;
            Rotation turn = new Rotation(p, q, StrictMath.cos(angle), StrictMath.sin(angle));
            turn.rows(matrix);
            Arrays.stream(matrix).forEach(turn::entries);
            turn.rows(basis);
            turn.entries(vector);
          }
        }
      }
    }
  }

  private record Rotation(int p, int q, double cosine, double sine) {
    void entries(double[] vector) {
      double first = vector[p];
      vector[p] = cosine * first + sine * vector[q];
      vector[q] = cosine * vector[q] - sine * first;
    }

    void rows(double[][] matrix) {
      for (int i = 0; i < matrix[p].length; i++) {
        double first = matrix[p][i];
        matrix[p][i] = cosine * first + sine * matrix[q][i];
        matrix[q][i] = cosine * matrix[q][i] - sine * first;
      }
    }
  }

  double steadyRise(int block) {
    double sum = 0;
    for (double[] term : gains) {
      sum += term[block];
    }
    return sum;
  }
}
