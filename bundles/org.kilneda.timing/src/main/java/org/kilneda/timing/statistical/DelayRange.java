package org.kilneda.timing.statistical;

/** An interval of delays, from a lower to an upper bound. */
public record DelayRange(double lowNs, double highNs) {

  public double centreNs() {
    return (lowNs + highNs) / 2;
  }

  public double widthNs() {
    return highNs - lowNs;
  }

  public boolean contains(double ns) {
    return ns >= lowNs && ns <= highNs;
  }

  /** Returns by what share this range is wider than another. */
  public double looseness(DelayRange other) {
    return widthNs() / other.widthNs() - 1;
  }
}
