package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.core.parallel.Workers;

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

  /** What a fork has done. Keeping this alone lets the fork's large state die young. */
  record Outcome(Move net, long evaluated, long accepted) {}

  public MoveKernel(Occupancy occupancy, List<CostTerm> terms, SplittableRandom random) {
    this(occupancy, terms, new MoveGenerator(occupancy), random);
  }

  public MoveKernel(
      Occupancy occupancy, List<CostTerm> terms, MoveGenerator generator, SplittableRandom random) {
    this.occupancy = occupancy;
    this.terms = terms.toArray(new CostTerm[0]);
    this.generator = generator;
    this.random = random;
    scales = new double[this.terms.length];
  }

  /** Returns a kernel with a state of its own, whose moves stay within a strip. */
  MoveKernel fork(Strip strip, SplittableRandom stream) {
    Occupancy copy = new Occupancy(occupancy);
    MoveKernel fork =
        new MoveKernel(
            copy,
            Arrays.stream(terms).map(CostTerm::fork).toList(),
            new MoveGenerator(generator, copy, strip),
            stream);
    System.arraycopy(scales, 0, fork.scales, 0, scales.length);
    return fork;
  }

  Outcome outcomeSince(Occupancy start) {
    Move net = new Move();
    for (int block = 0; block < occupancy.blockCount(); block++) {
      if (occupancy.siteOf(block) != start.siteOf(block)) {
        net.add(block, start.siteOf(block), occupancy.siteOf(block));
      }
    }
    return new Outcome(net, evaluated, accepted);
  }

  /** Takes over what some forks have done, each in its own strip. */
  void join(List<Outcome> outcomes, Workers workers) {
    for (Outcome outcome : outcomes) {
      evaluated += outcome.evaluated;
      accepted += outcome.accepted;
      occupancy.apply(outcome.net);
    }
    workers.run(terms.length, (lane, term) -> terms[term].resync(occupancy));
  }

  public Occupancy occupancy() {
    return occupancy;
  }

  public MoveGenerator generator() {
    return generator;
  }

  int[] movable() {
    return generator.movable();
  }

  /** Returns how many blocks have a choice of sites. */
  public int movableCount() {
    return movable().length;
  }

  /** Scales a term so that its present total counts as {@code share} in the cost. */
  public void normalize(int term, double share) {
    scales[term] = share / Math.max(1, terms[term].total());
  }

  /** Says what one unit of a term counts as in the cost. */
  public void scale(int term, double perUnit) {
    scales[term] = perUnit;
  }

  /** Scales a term as another, which has the same unit. */
  public void scaleLike(int term, int other) {
    scales[term] = scales[other];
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
    if (generator.propose(move, range, random)) {
      offer(move, temperature);
    }
  }

  /** Makes a legal move if it passes the Metropolis rule, and returns whether it did. */
  public boolean offer(Move candidate, double temperature) {
    boolean passes = passes(candidate, temperature);
    if (passes) {
      make(candidate);
    }
    return passes;
  }

  /** Prices a move, and returns whether it passes the Metropolis rule. */
  public boolean passes(Move candidate, double temperature) {
    double delta = price(candidate);
    int quantile = (int) (random.nextLong() >>> Long.SIZE - QUANTILE_BITS);
    return delta <= temperature * EXPONENTIAL_QUANTILES[quantile];
  }

  /** Makes a legal move if it lowers the cost, and returns whether it did. */
  public boolean improve(Move candidate) {
    boolean gains = price(candidate) < 0;
    if (gains) {
      make(candidate);
    }
    return gains;
  }

  /** Puts all blocks on some {@link Occupancy#seats}, and prices them there. */
  public void reseat(int[] seats) {
    occupancy.reseat(seats);
    for (CostTerm term : terms) {
      term.resync(occupancy);
    }
  }

  /** Returns what a move would add to the cost. */
  public double price(Move candidate) {
    evaluated++;
    double delta = 0;
    for (int term = 0; term < terms.length; term++) {
      delta += scales[term] * terms[term].delta(candidate);
    }
    return delta;
  }

  /** Makes the move that was last priced. */
  public void make(Move priced) {
    accepted++;
    for (CostTerm term : terms) {
      term.commit(priced);
    }
    occupancy.apply(priced);
  }

  /** Returns what each legal one of some random moves would add to the cost, and makes none. */
  public double[] sample(int attempts, int range) {
    double[] deltas = new double[attempts];
    int legal = 0;
    for (int i = 0; i < attempts; i++) {
      if (generator.propose(move, range, random)) {
        deltas[legal++] = price(move);
      }
    }
    return Arrays.copyOf(deltas, legal);
  }

  long accepted() {
    return accepted;
  }

  /** Returns how many legal moves have been priced so far. */
  public long evaluated() {
    return evaluated;
  }
}
