package org.kilneda.reliability;

import java.util.Arrays;

/**
 * An estimate of how often a netlist is right.
 *
 * @param whole the chance that all outputs are
 * @param byOutput in the order of {@link GateNetlist#outputs}
 * @param low with {@code high}, the 95 % interval of the whole. It is all there is if nothing is
 *     known of the error.
 * @param samples 0 if none were drawn
 * @param failure the chance that some output is wrong, which rounding takes out of {@code 1 -
 *     whole} if it is tiny
 */
public record Reliability(
    double whole, double[] byOutput, double low, double high, long samples, double failure) {
  private static final double Z = 1.959964;

  /** Takes the chance of a failure from the whole. */
  public Reliability(double whole, double[] byOutput, double low, double high, long samples) {
    this(whole, byOutput, low, high, samples, 1 - whole);
  }

  /**
   * Takes the sums, over some samples, of a figure from 0 to 1 and of its square. The interval is
   * Wilson's.
   */
  static Reliability ofSamples(double sum, double squares, double[] sumByOutput, long samples) {
    double mean = sum / samples;
    double prior = Z * Z / samples;
    double centre = (mean + prior / 2) / (1 + prior);
    double margin =
        Z
            * Math.sqrt(
                Math.max(0, squares / samples - mean * mean) / samples + prior / (4 * samples))
            / (1 + prior);
    return new Reliability(
        mean,
        Arrays.stream(sumByOutput).map(right -> right / samples).toArray(),
        Math.max(0, centre - margin),
        Math.min(1, centre + margin),
        samples);
  }
}
