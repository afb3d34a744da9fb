package org.kilneda.core.statistics;

import java.util.Arrays;

/** Student's t distribution, for the confidence interval of the mean of a few runs. */
public final class Student {
  private static final int BISECTIONS = 60;

  private Student() {}

  /**
   * Returns how far from the mean of at least two values the true mean may lie, at a confidence.
   */
  public static double marginOf(double[] values, double confidence) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return quantile(confidence, values.length - 1)
        * Math.sqrt(squares / (values.length - 1) / values.length);
  }

  /** Returns the t for which a share of the distribution lies between -t and t. */
  public static double quantile(double share, int freedom) {
    double low = 0;
    double high = Math.PI / 2;
    for (int i = 0; i < BISECTIONS; i++) {
      double angle = (low + high) / 2;
      if (shareWithin(angle, freedom) < share) {
        low = angle;
      } else {
        high = angle;
      }
    }
    return Math.sqrt(freedom) * StrictMath.tan(low);
  }

  /** The finite series 26.7.3 and 26.7.4 of Abramowitz and Stegun. */
  private static double shareWithin(double angle, int freedom) {
    boolean isOdd = freedom % 2 == 1;
    double cosine = StrictMath.cos(angle);
    double term = isOdd ? cosine : 1;
    double sum = 0;
    for (int power = freedom % 2; power <= freedom - 2; power += 2) {
      sum += term;
      term *= cosine * cosine * (power + 1) / (power + 2);
    }
    sum *= StrictMath.sin(angle);
    return isOdd ? 2 / Math.PI * (angle + sum) : sum;
  }
}
