package org.kilneda.timing.statistical;

import java.util.List;
import org.kilneda.timing.EndpointSlack;

/** A normally distributed delay or slack. A sigma of 0 makes it certain. */
public record Gaussian(double meanNs, double sigmaNs) {

  /** Returns the share of chips on which it is at most some time: for a delay, the yield. */
  public double shareUpTo(double ns) {
    if (sigmaNs == 0) {
      return EndpointSlack.isViolation(ns - meanNs) ? 0 : 1;
    }
    return Normal.below((ns - meanNs) / sigmaNs);
  }

  /** Returns the share of chips on which it is not negative: for a slack, the yield. */
  public double shareMet() {
    return new Gaussian(-meanNs, sigmaNs).shareUpTo(0);
  }

  /**
   * Returns how many sigmas the mean is above 0, which ranks slacks that all chips seem to meet.
   */
  public double sigmasMet() {
    if (sigmaNs == 0) {
      return EndpointSlack.isViolation(meanNs)
          ? Double.NEGATIVE_INFINITY
          : Double.POSITIVE_INFINITY;
    }
    return meanNs / sigmaNs;
  }

  /** Returns the time that a share of chips stay within: for a delay, the period at that yield. */
  public double quantileNs(double share) {
    return meanNs + sigmaNs * Normal.quantile(share);
  }

  /** Returns the density per nanosecond; sigma must not be 0. */
  public double densityAt(double ns) {
    return Normal.density((ns - meanNs) / sigmaNs) / sigmaNs;
  }

  /** Returns the share in each speed bin: up to each of some rising periods, and past the last. */
  public double[] bins(List<Double> periodsNs) {
    double[] shares = new double[periodsNs.size() + 1];
    double faster = 0;
    for (int bin = 0; bin < shares.length; bin++) {
      double upToEdge = bin < periodsNs.size() ? shareUpTo(periodsNs.get(bin)) : 1;
      shares[bin] = upToEdge - faster;
      faster = upToEdge;
    }
    return shares;
  }
}
