package org.kilneda.formats.sdc;

/** The period of a clock, and the times of its one pulse in each. */
record Waveform(double periodNs, double riseNs, double fallNs) {
  static final double SHORTEST_PERIOD_NS = 0.001;

  boolean isOnePulse() {
    return riseNs < fallNs && fallNs - riseNs < periodNs;
  }

  /** Returns the time of an edge. They count from 1, which is the first rise. */
  double edgeNs(int edge) {
    return (edge % 2 == 1 ? riseNs : fallNs) + (edge - 1) / 2 * periodNs;
  }

  Waveform scaled(int multiplier, int divisor) {
    return new Waveform(
        periodNs * multiplier / divisor,
        riseNs * multiplier / divisor,
        fallNs * multiplier / divisor);
  }

  Waveform withDutyCycle(double percent) {
    return new Waveform(periodNs, riseNs, riseNs + periodNs * percent / 100);
  }

  Waveform shifted(double ns) {
    return new Waveform(periodNs, riseNs + ns, fallNs + ns);
  }

  Waveform inverted() {
    return new Waveform(periodNs, fallNs, riseNs + periodNs)
        .shifted(riseNs >= periodNs ? -periodNs : 0);
  }
}
