package org.kilneda.explore.heat;

import java.util.Arrays;
import org.kilneda.explore.internal.Cholesky;

/**
 * How the blocks of a network answer a step of one watt in one block: by a sum of terms {@code gain
 * * (1 - exp(-t / seconds))} that has the same first moments as the network.
 *
 * @param gains by term and block, as are {@code seconds}
 */
record Response(double[][] gains, double[][] seconds) {
  private static final int JACOBI_SWEEPS = 8;

  /**
   * Finds it, given the factor of the conductances. With one pole it is the thesis's: two moments
   * give each block a time constant of its own. With more, the network is projected onto as many
   * moments by Lanczos's method, which keeps every pole real and stable.
   */
  static Response of(ThermalNetwork network, Cholesky factor, int source, int poles) {
    double[] capacity = network.capacity();
    double[] steady = new double[capacity.length];
    steady[source] = 1;
    factor.solve(steady);
    Response response =
        new Response(new double[poles][network.blocks()], new double[poles][network.blocks()]);
    if (poles > 1) {
      response.project(source, steady, capacity, factor);
    } else {
      double[] lag = factor.solve(heatOf(steady, capacity));
      Arrays.setAll(response.gains[0], block -> steady[block]);
      Arrays.setAll(response.seconds[0], block -> lag[block] / steady[block]);
    }
    return response;
  }

  private static double[] heatOf(double[] rise, double[] capacity) {
    double[] heat = new double[rise.length];
    Arrays.setAll(heat, node -> capacity[node] * rise[node]);
    return heat;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int node = 0; node < a.length; node++) {
      sum += a[node] * b[node];
    }
    return sum;
  }

  /**
   * The basis is orthonormal under the conductances, so each vector goes with the flow that causes
   * it.
   */
  private void project(int source, double[] steady, double[] capacity, Cholesky factor) {
    int poles = gains.length;
    double[][] basis = new double[poles][steady.length];
    double[][] flows = new double[poles][steady.length];
    double[][] reduced = new double[poles][poles];
    double[] start = new double[poles];
    start[0] = Math.sqrt(steady[source]);
    double[] flow = new double[steady.length];
    flow[source] = 1;
    for (int k = 0; k < poles; k++) {
      double[] moment = k == 0 ? steady : factor.solve(flow.clone());
      double length = Math.sqrt(dot(moment, flow));
      // A network with fewer nodes than poles is matched exactly before the end.
      if (!(length > 1e-9 * reduced[0][0])) {
        break;
      }
      for (int node = 0; node < flow.length; node++) {
        basis[k][node] = moment[node] / length;
        flows[k][node] = flow[node] / length;
      }
      flow = heatOf(basis[k], capacity);
      for (int j = 0; j <= k; j++) {
        reduced[j][k] = dot(basis[j], flow);
        reduced[k][j] = reduced[j][k];
        for (int node = 0; node < flow.length; node++) {
          flow[node] -= reduced[j][k] * flows[j][node];
        }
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
