package org.kilneda.explore.internal;

import java.util.Optional;

/**
 * The factor of a dense, symmetric, positive definite matrix, for many solves that allocate
 * nothing.
 */
public final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Returns nothing if the matrix is not positive definite. */
  public static Optional<Cholesky> of(double[][] matrix) {
    double[][] lower = new double[matrix.length][];
    for (int row = 0; row < matrix.length; row++) {
      lower[row] = new double[row + 1];
      for (int column = 0; column <= row; column++) {
        double rest = matrix[row][column] - dot(lower[row], lower[column], column);
        if (column == row && !(rest > 0)) {
          return Optional.empty();
        }
        lower[row][column] = column == row ? Math.sqrt(rest) : rest / lower[column][column];
      }
    }
    return Optional.of(new Cholesky(lower));
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Replaces a right-hand side by the solution, and returns it. */
  public double[] solve(double[] vector) {
    for (int row = 0; row < lower.length; row++) {
      vector[row] = (vector[row] - dot(lower[row], vector, row)) / lower[row][row];
    }
    for (int row = lower.length - 1; row >= 0; row--) {
      double[] factors = lower[row];
      vector[row] /= factors[row];
      double known = vector[row];
      for (int i = 0; i < row; i++) {
        vector[i] -= factors[i] * known;
      }
    }
    return vector;
  }
}
