package org.kilneda.explore.search;

import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.explore.internal.Cholesky;

/**
 * Predicts an analytical model's error at unmeasured points from the measured ones, by a Gaussian
 * process on the logarithm of measured over predicted. The error is taken to be a constant, a trend
 * along each parameter, and a smooth rest.
 */
final class GaussianProcessCorrection {
  // The standard deviations of those three, and of one measurement's luck.
  private static final double CONSTANT = 1;
  private static final double TREND = 0.15;
  private static final double REST = 0.07;
  private static final double NOISE = 0.02;

  /** How far the rest reaches, as a share of a parameter's range. */
  private static final double REACH = 0.3;

  private final List<double[]> known;
  private final Cholesky factor;
  private final double[] weights;

  /** Takes points with each parameter from -0.5 to 0.5. */
  GaussianProcessCorrection(List<double[]> known, double[] errors) {
    this.known = known;
    double[][] covariance = known.stream().map(this::covariancesOf).toArray(double[][]::new);
    IntStream.range(0, errors.length).forEach(i -> covariance[i][i] += NOISE * NOISE);
    factor = Cholesky.of(covariance).orElseThrow();
    weights = factor.solve(errors.clone());
  }

  private static double covariance(double[] a, double[] b) {
    double along = 0;
    double apart = 0;
    for (int i = 0; i < a.length; i++) {
      along += a[i] * b[i];
      apart += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return CONSTANT * CONSTANT
        + TREND * TREND * along
        + REST * REST * StrictMath.exp(-apart / (2 * REACH * REACH));
  }

  private double[] covariancesOf(double[] point) {
    return known.stream().mapToDouble(other -> covariance(point, other)).toArray();
  }

  /** Returns the error that is expected at a point, less one standard deviation. */
  double hopefulAt(double[] point) {
    double[] covariances = covariancesOf(point);
    double[] explained = factor.solve(covariances.clone());
    double mean = 0;
    double variance = covariance(point, point);
    for (int i = 0; i < weights.length; i++) {
      mean += weights[i] * covariances[i];
      variance -= explained[i] * covariances[i];
    }
    return mean - Math.sqrt(Math.max(0, variance));
  }
}
