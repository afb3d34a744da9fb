package org.kilneda.timing;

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
  private float worstNs;
  private float latestRequiredNs;
  private float offsetNs;
  private float factor;

  CriticalityScale(Requirement requirement) {
    isBinding = requirement.isBinding();
    periods = requirement.periods();
  }

  boolean isBinding() {
    return isBinding;
  }

  void reset() {
    worstNs = Arrivals.NEVER;
    latestRequiredNs = 0;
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
   * Fixes the scale, once all endpoints are added.
   *
   * @param periodNs the longest period that any checks without one need
   */
  void settle(float periodNs) {
    // As in VPR, a missed constraint is relaxed until its worst path just meets it.
    float spanNs = isBinding ? latestRequiredNs + Math.max(0, worstNs) : periodNs * periods;
    offsetNs = isBinding ? latestRequiredNs : 0;
    factor = spanNs <= 0 ? 0 : 1 / spanNs;
  }

  /** Returns the criticality of a path with some lateness, which rounding may put above 1. */
  float criticalityOf(float latenessNs) {
    return (latenessNs + offsetNs) * factor;
  }
}
