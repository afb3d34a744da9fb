package org.kilneda.benchmarks.compare;

/**
 * How far VPR's analysis of Kiln's files is from Kiln's own, as fractions of VPR's figures.
 *
 * @param wirelength NaN if either tool did not give one
 * @param criticalPath NaN if either tool did not give one
 */
record Judgement(double wirelength, double criticalPath) {
  static final double TOLERANCE = 0.005;

  static Judgement of(Figures kiln, Figures vpr) {
    return new Judgement(
        kiln.get(Metric.WIRELENGTH) / vpr.get(Metric.WIRELENGTH) - 1,
        kiln.get(Metric.CRITICAL_PATH) / vpr.get(Metric.CRITICAL_PATH) - 1);
  }

  boolean agrees() {
    return Math.abs(wirelength) <= TOLERANCE && Math.abs(criticalPath) <= TOLERANCE;
  }
}
