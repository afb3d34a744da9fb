package org.kilneda.partition;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Bin packing with a least and a most load, by annealing over moves and swaps of items. It first
 * takes only steps that help, so most items stay where they are if that is enough.
 */
final class BinPackingAnnealer {
  private static final int MOST_STEPS = 10_000_000;
  private static final int STEPS_PER_PAIR = 20_000;
  private static final int ROUNDS = 64;

  /**
   * The temperatures of the rounds fall from the least excess so far by halves, and start again.
   */
  private static final int HALVINGS = 8;

  /** Most swaps are between items that are at most so far apart in the order of weight. */
  private static final int NEAR = 3;

  private final int[] weights;
  private final int[] binOf;
  private final long[] loads;
  private final long filler;
  private final Bounds bounds;
  private long overflow;
  private long shortfall;

  /** The loads that a bin may have. */
  record Bounds(long least, long most) {
    long excess(long load) {
      return Math.max(0, Math.max(load - most, least - load));
    }

    /** Returns how the excess of two loads changes if a weight passes from one to the other. */
    long change(long from, long to, long weight) {
      return excess(from - weight) + excess(to + weight) - excess(from) - excess(to);
    }
  }

  /**
   * Starts from a packing, and takes over its arrays.
   *
   * @param weights in rising order
   * @param loads by bin, with these items and any that cannot move
   * @param filler a further weight, in pieces so small that they can go wherever it is short
   */
  BinPackingAnnealer(int[] weights, int[] binOf, long[] loads, long filler, Bounds bounds) {
    this.weights = weights;
    this.binOf = binOf;
    this.loads = loads;
    this.filler = filler;
    this.bounds = bounds;
    overflow = Arrays.stream(loads).map(load -> Math.max(0, load - bounds.most)).sum();
    shortfall = Arrays.stream(loads).map(load -> Math.max(0, bounds.least - load)).sum();
  }

  /** Returns the bin of each item in the packing that is found to exceed the bounds least. */
  int[] search(SplittableRandom random) {
    int[] best = binOf.clone();
    long least = excess();
    long steps =
        (long) Math.min(MOST_STEPS, (double) STEPS_PER_PAIR * weights.length * weights.length)
            / ROUNDS;
    for (int round = 0; round < ROUNDS && least > 0; round++) {
      double temperature = Math.scalb((double) least, 1 - round % HALVINGS);
      for (long step = 0; step < steps && least > 0; step++) {
        // Early rounds are the coldest, and disturb the cut least.
        tryStep(round == 0 ? 0 : temperature / Math.max(1, HALVINGS - round), random);
        if (excess() < least) {
          least = excess();
          System.arraycopy(binOf, 0, best, 0, best.length);
        }
      }
    }
    return best;
  }

  private long excess() {
    return overflow + Math.max(0, shortfall - filler);
  }

  /** Swaps two items, or moves one, unless that adds more excess than a random allowance. */
  private void tryStep(double temperature, SplittableRandom random) {
    int item = random.nextInt(weights.length);
    int other =
        switch (random.nextInt(4)) {
          case 0 -> -1;
          case 1 -> random.nextInt(weights.length);
          default -> item - 1 - random.nextInt(NEAR);
        };
    int from = binOf[item];
    int to = other < 0 ? random.nextInt(loads.length) : binOf[other];
    long weight = weights[item] - (other < 0 ? 0 : weights[other]);
    long before = excess();
    shift(from, to, weight);
    long rise = excess() - before;
    if (rise < 0 || rise < temperature * allowance(random)) {
      binOf[item] = to;
      if (other >= 0) {
        binOf[other] = from;
      }
    } else {
      shift(to, from, weight);
    }
  }

  /** Returns a draw that is about exponential, in whole halvings, without a logarithm. */
  private static double allowance(SplittableRandom random) {
    return Long.numberOfTrailingZeros(random.nextLong()) + random.nextDouble();
  }

  private void shift(int from, int to, long weight) {
    add(from, -weight);
    add(to, weight);
  }

  private void add(int bin, long weight) {
    long before = loads[bin];
    loads[bin] += weight;
    overflow += Math.max(0, loads[bin] - bounds.most) - Math.max(0, before - bounds.most);
    shortfall += Math.max(0, bounds.least - loads[bin]) - Math.max(0, bounds.least - before);
  }
}
