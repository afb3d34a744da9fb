package org.kilneda.pack.internal;

import java.util.SplittableRandom;

/**
 * Random factors near 1 on each molecule's merit as a seed and on its attraction. A greedy packer
 * has no other use for a random seed: they decide its ties and near ties, and all that follows from
 * them. The default seed has none, and gives the published method as it stands.
 */
final class Jitter {
  private static final float SEED_SPREAD = 0.1f;
  private static final float ATTRACTION_SPREAD = 0.02f;

  /** By molecule, two numbers between -1 and 1. */
  private final float[] noise;

  Jitter(int molecules, int randomSeed) {
    noise = new float[2 * molecules];
    SplittableRandom random = new SplittableRandom(randomSeed);
    for (int i = 0; randomSeed != 1 && i < noise.length; i++) {
      noise[i] = (float) random.nextDouble(-1, 1);
    }
  }

  float ofSeed(int molecule) {
    return 1 + SEED_SPREAD * noise[2 * molecule];
  }

  float ofAttraction(int molecule) {
    return 1 + ATTRACTION_SPREAD * noise[2 * molecule + 1];
  }
}
