package org.kilneda.timing;

import java.util.Arrays;

/**
 * A group of setup checks whose slacks are normalised together into criticalities: those of one
 * pair of clocks, or those that have no period and are allowed the same fraction of one.
 *
 * <p>It collects <em>lateness</em>, which is slack negated. Without a period that is a path's
 * length.
 */
final class CriticalityScale {
  private final boolean isBinding;
  private final float periods;
  private float[] throughNs = new float[0];
  private float worstNs;
  private float latestRequiredNs;

  CriticalityScale(Requirement requirement) {
    isBinding = requirement.isBinding();
    periods = requirement.periods();
  }

  boolean isBinding() {
    return isBinding;
  }

  void reset(int connections) {
    if (throughNs.length != connections) {
      throughNs = new float[connections];
    }
    Arrays.fill(throughNs, Arrivals.NEVER);
    worstNs = Arrivals.NEVER;
    latestRequiredNs = 0;
  }

  /** Returns the live array of the greatest lateness through each connection. */
  float[] throughNs() {
    return throughNs;
  }

  void addEndpoints(float latenessNs, float requiredNs) {
    worstNs = Math.max(worstNs, latenessNs);
    latestRequiredNs = Math.max(latestRequiredNs, requiredNs);
  }

  float worstNs() {
    return worstNs;
  }

  /** Returns the period that checks without one need. */
  float neededPeriodNs() {
    return worstNs / periods;
  }

  /**
   * Raises the criticality of a range of connections to what these checks give it.
   *
   * @param periodNs the longest period that any checks without one need
   */
  void raise(float[] criticality, int from, int to, float periodNs) {
    // As in VPR, a missed constraint is relaxed until its worst path just meets it.
    float relaxationNs = Math.max(0, worstNs);
    float spanNs = isBinding ? latestRequiredNs + relaxationNs : periodNs * periods;
    float offsetNs = isBinding ? latestRequiredNs : 0;
    if (spanNs <= 0) {
      return;
    }
    float scale = 1 / spanNs;
    for (int connection = from; connection < to; connection++) {
      float share = (throughNs[connection] + offsetNs) * scale;
      if (share > criticality[connection]) {
        criticality[connection] = share < 1 ? share : 1;
      }
    }
  }
}
