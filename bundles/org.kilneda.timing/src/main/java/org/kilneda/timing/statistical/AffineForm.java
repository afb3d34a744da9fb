package org.kilneda.timing.statistical;

/**
 * A time in affine arithmetic: a centre plus a weighted sum of noise symbols, each somewhere from
 * -1 to 1.
 *
 * <p>What no symbol stands for is condensed into one error that never cancels; sharing condensed
 * symbols, as the thesis does, would allow false cancellation. A plain interval is carried along,
 * since it is often the tighter bound after many maxima.
 */
final class AffineForm {
  private final float[] coefficients;
  private float centreNs;
  private double errorNs;
  private double lowNs;
  private double highNs;

  AffineForm(float centreNs, float... coefficients) {
    this.centreNs = centreNs;
    this.coefficients = coefficients;
    lowNs = centreNs - radiusNs();
    highNs = centreNs + radiusNs();
  }

  private double radiusNs() {
    return Vectors.sumOfMagnitudes(coefficients) + errorNs;
  }

  float centreNs() {
    return centreNs;
  }

  DelayRange range() {
    return new DelayRange(
        Math.max(lowNs, centreNs - radiusNs()), Math.min(highNs, centreNs + radiusNs()));
  }

  void set(AffineForm other, float plusNs) {
    System.arraycopy(other.coefficients, 0, coefficients, 0, coefficients.length);
    double shiftNs = (double) (other.centreNs + plusNs) - other.centreNs;
    centreNs = other.centreNs + plusNs;
    errorNs = other.errorNs;
    lowNs = other.lowNs + shiftNs;
    highNs = other.highNs + shiftNs;
  }

  void add(AffineForm other, float factor) {
    Vectors.addScaled(coefficients, other.coefficients, factor);
    centreNs += factor * other.centreNs;
    errorNs += Math.abs(factor) * other.errorNs;
    double lowestNs = factor * (factor < 0 ? other.highNs : other.lowNs);
    highNs += factor * (factor < 0 ? other.lowNs : other.highNs);
    lowNs += lowestNs;
  }

  void widen(double ns) {
    errorNs += ns;
    lowNs -= ns;
    highNs += ns;
  }

  /**
   * Becomes a form that holds the greater of the two whatever the symbols are. The positive part of
   * their difference is replaced by its best line over the difference's range, and an error.
   */
  void encloseMax(AffineForm other) {
    double radiusNs = errorNs + other.errorNs;
    for (int symbol = 0; symbol < coefficients.length; symbol++) {
      radiusNs += Math.abs(other.coefficients[symbol] - coefficients[symbol]);
    }
    double leadNs = other.centreNs - centreNs;
    double leastNs = Math.max(leadNs - radiusNs, other.lowNs - highNs);
    double mostNs = Math.min(leadNs + radiusNs, other.highNs - lowNs);
    if (mostNs <= 0) {
      return;
    }
    if (leastNs >= 0) {
      set(other, 0);
      return;
    }
    double slope = mostNs / (mostNs - leastNs);
    double gapNs = -slope * leastNs / 2;
    Vectors.blend(coefficients, other.coefficients, (float) slope);
    centreNs += (float) (slope * leadNs + gapNs);
    errorNs += slope * (other.errorNs - errorNs) + gapNs;
    lowNs = Math.max(lowNs, other.lowNs);
    highNs = Math.max(highNs, other.highNs);
  }
}
