package org.kilneda.timing.statistical;

/** The standard normal distribution. */
final class Normal {
  /** Beyond this, a tail is lost in the rounding of a double near 1. */
  private static final double REACH = 8;

  private static final double DENSITY_AT_ZERO = 1 / Math.sqrt(2 * Math.PI);
  private static final int QUADRATURE_STEPS = 256;

  private Normal() {}

  static double density(double x) {
    return DENSITY_AT_ZERO * StrictMath.exp(-0.5 * x * x);
  }

  /** Returns the share below {@code x}, by the series {@code x + x^3/3 + x^5/15 + ...}. */
  static double below(double x) {
    if (Math.abs(x) >= REACH) {
      return x > 0 ? 1 : 0;
    }
    double sum = x;
    double term = x;
    for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
      term *= x * x / odd;
      sum += term;
    }
    return Math.max(0, Math.min(1, 0.5 + sum * density(x)));
  }

  /**
   * Returns {@link #below} within 1e-7 in a few operations, given the density there. The
   * coefficients are those of Abramowitz and Stegun, 26.2.17.
   */
  static double roughlyBelow(double x, double density) {
    double t = 1 / (1 + 0.2316419 * Math.abs(x));
    double tail =
        density
            * t
            * (0.319381530
                + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
    return x > 0 ? 1 - tail : tail;
  }

  /** Returns the {@code x} that has a share below it. */
  static double quantile(double share) {
    return quantile(share, 0);
  }

  /**
   * Returns the {@code x} that has a share below it, by Newton's method, which converges from any
   * guess between 0 and the answer.
   */
  static double quantile(double share, double guess) {
    double x = guess;
    double step = 1;
    for (int i = 0; i < 100 && Math.abs(step) > 1e-9 && Math.abs(x) < REACH; i++) {
      step = (share - below(x)) / density(x);
      x += step;
    }
    return x;
  }

  /** Returns the chance that two correlated variables are below {@code a} and {@code b}. */
  static double bothBelow(double a, double b, double correlation) {
    // Plackett's identity, with the correlation written as the sine of an angle.
    double step = StrictMath.asin(correlation) / QUADRATURE_STEPS;
    double sum = 0;
    for (int i = 0; i < QUADRATURE_STEPS; i++) {
      double sine = StrictMath.sin((i + 0.5) * step);
      sum += StrictMath.exp(-(a * a - 2 * a * b * sine + b * b) / (2 * (1 - sine * sine)));
    }
    double both = below(a) * below(b) + sum * step / (2 * Math.PI);
    return Math.max(0, Math.min(Math.min(below(a), below(b)), both));
  }
}
