package org.kilneda.partition;

/**
 * The balance constraint of a partition: each part holds its equal share of every resource, give or
 * take a share of the whole. Where no whole number lies in between, the bounds are the two nearest.
 * No part is empty if there is enough for all.
 *
 * @param tolerance 0.02 lets each of two parts hold 48 to 52 %
 */
public record Balance(int parts, double tolerance) {
  /** Keeps 0.52 * 100 from becoming 51. */
  private static final double ROUNDING = 1e-6;

  public long most(long total) {
    return Math.max(
        (long) Math.floor(total * (1.0 / parts + tolerance) + ROUNDING),
        (total + parts - 1) / parts);
  }

  public long least(long total) {
    return Math.max(Math.min(1, total / parts), leastShare(total));
  }

  /** Returns the least that the tolerance alone asks for. A weightless vertex can fill a part. */
  long leastShare(long total) {
    return Math.max(
        0, Math.min((long) Math.ceil(total * (1.0 / parts - tolerance) - ROUNDING), total / parts));
  }
}
