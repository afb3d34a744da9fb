package org.kilneda.place.kernel;

/** Splits one random {@code long} into several small random numbers. */
final class RandomFields {

  /** How many bits, from the low end, one number takes. */
  static final int USED = 21;

  private RandomFields() {}

  /** Returns a number below a bound, without a division. */
  static int below(long bits, int bound) {
    return (int) ((bits & (1 << USED) - 1) * bound >>> USED);
  }
}
