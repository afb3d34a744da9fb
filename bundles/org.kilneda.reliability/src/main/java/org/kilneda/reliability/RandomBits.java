package org.kilneda.reliability;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Words of independent random bits. */
public final class RandomBits {
  private RandomBits() {}

  /** Flips each bit with a chance. It jumps from flip to flip, so a small chance costs little. */
  static void flip(long[] words, double chance, SplittableRandom random) {
    double scale = 1 / StrictMath.log1p(-chance);
    for (double at = -1; chance > 0; ) {
      at += 1 + Math.floor(StrictMath.log(1 - random.nextDouble()) * scale);
      if (at >= Long.SIZE * words.length) {
        return;
      }
      words[(int) at >> 6] ^= 1L << (int) at;
    }
  }

  /** Makes each bit 1 with a chance. */
  public static void fill(long[] words, double chance, SplittableRandom random) {
    Arrays.setAll(words, word -> chance == 0.5 ? random.nextLong() : chance > 0.5 ? -1 : 0);
    flip(words, chance == 0.5 ? 0 : Math.min(chance, 1 - chance), random);
  }
}
