package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.timing.EndpointSlack;

/**
 * The result of {@link MonteCarlo} for one check: the critical delay and the worst slack of each
 * sampled chip.
 */
public final class SampledChips {
  private final double[] risingDelaysNs;

  /** By chip; empty if no path has a requirement. */
  private final double[] slacksNs;

  private final double meanNs;

  SampledChips(double[] delaysNs, double[] slacksNs) {
    risingDelaysNs = delaysNs;
    Arrays.sort(risingDelaysNs);
    this.slacksNs = slacksNs;
    meanNs = Arrays.stream(delaysNs).average().orElseThrow();
  }

  public int count() {
    return risingDelaysNs.length;
  }

  public Estimate meanNs() {
    return Estimate.of(meanNs, sigmaNs().value() / Math.sqrt(count()));
  }

  /** The interval is that of normal delays, or wider if their fourth moment asks for it. */
  public Estimate sigmaNs() {
    double variance = centralMoment(2);
    double sigmaNs = Math.sqrt(variance * count() / Math.max(1, count() - 1));
    double spread =
        Math.sqrt(
            Math.max(2 * variance * variance, centralMoment(4) - variance * variance) / count());
    return Estimate.of(sigmaNs, sigmaNs == 0 ? 0 : spread / (2 * sigmaNs));
  }

  private double centralMoment(int power) {
    return Arrays.stream(risingDelaysNs).map(ns -> StrictMath.pow(ns - meanNs, power)).sum()
        / count();
  }

  /**
   * Returns the delay that a share of chips stay within. Too few samples leave a bound infinite.
   */
  public Estimate quantileNs(double share) {
    double rank = share * count() - 0.5;
    double reach = Estimate.SIGMAS * Math.sqrt(count() * share * (1 - share));
    return new Estimate(
        atRank(rank),
        rank - reach < 0 ? Double.NEGATIVE_INFINITY : atRank(rank - reach),
        rank + reach > count() - 1 ? Double.POSITIVE_INFINITY : atRank(rank + reach));
  }

  private double atRank(double rank) {
    return risingDelaysNs[(int) Math.max(0, Math.min(count() - 1, Math.round(rank)))];
  }

  public DelayRange range() {
    return new DelayRange(risingDelaysNs[0], risingDelaysNs[count() - 1]);
  }

  /** Returns the share of the delays that lie in a range, ends included. */
  public double shareWithin(DelayRange range) {
    return (double) Arrays.stream(risingDelaysNs).filter(range::contains).count() / count();
  }

  /** Returns the share of the delays in each of some equal parts of a range. */
  public double[] histogram(DelayRange range, int bars) {
    double[] shares = new double[bars];
    for (double ns : risingDelaysNs) {
      if (range.contains(ns)) {
        shares[Math.min(bars - 1, (int) ((ns - range.lowNs()) / range.widthNs() * bars))] +=
            1.0 / count();
      }
    }
    return shares;
  }

  /** Returns the share of chips that pass all of some checks by the same {@link MonteCarlo}. */
  public static Estimate yieldOf(List<SampledChips> checks) {
    int chips = checks.get(0).count();
    long passed =
        IntStream.range(0, chips)
            .filter(chip -> checks.stream().allMatch(check -> check.passes(chip)))
            .count();
    return Estimate.ofShare(passed, chips);
  }

  /** Returns whether a chip meets every requirement of this check. */
  public boolean passes(int chip) {
    return slacksNs.length == 0 || !EndpointSlack.isViolation(slacksNs[chip]);
  }
}
