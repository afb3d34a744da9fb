package org.kilneda.timing.statistical;

/**
 * A counter-based random generator: its bits are a function of a counter, so any of them can be
 * drawn again in any order.
 */
final class CounterRandom {
  private CounterRandom() {}

  /** The generator SplitMix64 of Steele, Lea and Flood (2014), at some position. */
  static long mix(long counter) {
    long bits = (counter + 1) * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
