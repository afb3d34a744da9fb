package org.kilneda.timing.statistical;

/**
 * Loops over whole arrays. The compiler turns a loop into vector instructions only if all its
 * arrays have the same index, which is why values here are arrays of their own and not strides of
 * one.
 */
final class Vectors {
  private Vectors() {}

  static void scale(float[] values, float factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  static void addScaled(float[] into, float[] values, float factor) {
    for (int i = 0; i < into.length; i++) {
      into[i] += factor * values[i];
    }
  }

  /** Moves {@code into} a share of the way to {@code other}. */
  static void blend(float[] into, float[] other, float share) {
    for (int i = 0; i < into.length; i++) {
      into[i] += share * (other[i] - into[i]);
    }
  }

  static double dot(float[] a, float[] b) {
    double even = 0;
    double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
    for (int i = 0; i < a.length - 1; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd;
  }

  static double sumOfMagnitudes(float[] values) {
    double sum = 0;
    for (float value : values) {
      sum += Math.abs(value);
    }
    return sum;
  }

  /** Takes lengths that 4 divides. Four sums hide the latency of each addition. */
  static float squaredDistance(float[] a, float[] b) {
    float sum0 = 0;
    float sum1 = 0;
    float sum2 = 0;
    float sum3 = 0;
    for (int i = 0; i < a.length - 3; i += 4) {
      float d0 = a[i] - b[i];
      float d1 = a[i + 1] - b[i + 1];
      float d2 = a[i + 2] - b[i + 2];
      float d3 = a[i + 3] - b[i + 3];
      sum0 += d0 * d0;
      sum1 += d1 * d1;
      sum2 += d2 * d2;
      sum3 += d3 * d3;
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }
}
