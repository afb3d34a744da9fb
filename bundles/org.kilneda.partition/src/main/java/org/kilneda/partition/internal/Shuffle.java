package org.kilneda.partition.internal;

import java.util.SplittableRandom;

/** Makes random permutations. */
final class Shuffle {
  /** A graph's neighbours tend to have near numbers, and this many stay in the cache. */
  private static final int WINDOW = 1 << 15;

  private Shuffle() {}

  /** Returns the numbers below a count, shuffled within windows. */
  static int[] of(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = i - random.nextInt(i % WINDOW + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
