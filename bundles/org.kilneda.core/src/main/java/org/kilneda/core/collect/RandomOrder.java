package org.kilneda.core.collect;

import java.util.SplittableRandom;

/** Random orders, by the method of Fisher and Yates. */
public final class RandomOrder {
  private RandomOrder() {}

  /** Puts some items into a random order, and returns the same array. */
  public static int[] of(int[] items, SplittableRandom random) {
    for (int i = items.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
    return items;
  }
}
