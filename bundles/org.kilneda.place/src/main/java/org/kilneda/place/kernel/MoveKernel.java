package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The inner loop of every placer that improves by moves: propose, price, accept or drop.
 *
 * <p>The Metropolis rule accepts a rise of the cost with probability {@code exp(-rise / T)}. That
 * is the same as drawing a threshold from an exponential distribution first, which here is one
 * look-up in a table of its quantiles.
 */
public final class MoveKernel {
  private static final int QUANTILE_BITS = 11;
  private static final double[] EXPONENTIAL_QUANTILES = new double[1 << QUANTILE_BITS];

  static {
    int count = EXPONENTIAL_QUANTILES.length;
    Arrays.setAll(EXPONENTIAL_QUANTILES, i -> -StrictMath.log((i + 0.5) / count));
  }

  private final Occupancy occupancy;
  private final MoveGenerator generator;
  private final CostTerm[] terms;
  private final double[] scales;
  private final SplittableRandom random;
  private final Move move = new Move();
  private long evaluated;
  private long accepted;

  public MoveKernel(Occupancy occupancy, List<CostTerm> terms, SplittableRandom random) {
    this.occupancy = occupancy;
    this.terms = terms.toArray(new CostTerm[0]);
    this.random = random;
    generator = new MoveGenerator(occupancy);
    scales = new double[this.terms.length];
  }

  /** Scales a term so that its present total counts as {@code share} in the cost. */
  public void normalize(int term, double share) {
    scales[term] = share / Math.max(1, terms[term].total());
  }

  public double cost() {
    double cost = 0;
    for (int term = 0; term < terms.length; term++) {
      cost += scales[term] * terms[term].total();
    }
    return cost;
  }

  /** Tries a number of moves, and returns the accepted share of those that were legal. */
  public double run(long attempts, double temperature, int range) {
    long evaluatedBefore = evaluated;
    long acceptedBefore = accepted;
    for (long i = 0; i < attempts; i++) {
      attempt(temperature, range);
    }
    return (double) (accepted - acceptedBefore) / Math.max(1, evaluated - evaluatedBefore);
  }

  private void attempt(double temperature, int range) {
    if (!generator.propose(move, range, random)) {
      return;
    }
    evaluated++;
    double delta = 0;
    for (int term = 0; term < terms.length; term++) {
      delta += scales[term] * terms[term].delta(move);
    }
    int quantile = (int) (random.nextLong() >>> Long.SIZE - QUANTILE_BITS);
    if (delta <= temperature * EXPONENTIAL_QUANTILES[quantile]) {
      accepted++;
      for (CostTerm term : terms) {
        term.commit(move);
      }
      occupancy.apply(move);
    }
  }

  /** Returns how many legal moves have been priced so far. */
  public long evaluated() {
    return evaluated;
  }
}
