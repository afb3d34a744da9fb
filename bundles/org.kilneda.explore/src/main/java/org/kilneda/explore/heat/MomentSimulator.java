package org.kilneda.explore.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.explore.internal.Cholesky;

/**
 * Takes a whole interval in one step. Each block's response to each block's power is a sum of
 * decaying exponentials that has the same first two moments as the network's.
 *
 * <p>With one pole it is the thesis's: a gain and a time constant for each pair. One constant
 * cannot be both the die's milliseconds and the sink's seconds, so there is also a form with two.
 * It projects the network onto the same two moments, which keeps both poles real and stable.
 */
public final class MomentSimulator implements Simulator {
  private final Leakage leakage;
  private final int blocks;

  /** The terms of each block, in compressed rows. */
  private final int[] firstTerm;

  /**
   * The block whose power drives a term, or {@link #blocks} for the sum of those that have none.
   */
  private final int[] source;

  private final double[] gain;
  private final double[] decay;
  private final double[] state;
  private final int poles;

  /** A response to one watt of {@code gain * (1 - exp(-t / seconds))}. */
  private record Term(double gain, double seconds) {}

  /**
   * Finds the responses.
   *
   * @param poles 1 or 2
   * @param kept the most blocks whose power each block follows by itself. The rest act together,
   *     with their mean response.
   * @param typicalWatts by which those are chosen
   */
  public MomentSimulator(
      ThermalNetwork network,
      Leakage leakage,
      double intervalSeconds,
      int poles,
      int kept,
      double[] typicalWatts) {
    this.leakage = leakage;
    this.poles = poles;
    blocks = network.blocks();
    Cholesky factor = network.factorWith(node -> -leakage.slope(node));
    Term[][][] responses =
        IntStream.range(0, blocks)
            .mapToObj(block -> responsesTo(block, network, factor))
            .toArray(Term[][][]::new);
    IntList sources = new IntList();
    List<Term> terms = new ArrayList<>();
    firstTerm = new int[blocks + 1];
    for (int block = 0; block < blocks; block++) {
      int seen = block;
      List<Integer> ranked =
          IntStream.range(0, blocks)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      from ->
                          from == seen
                              ? Double.NEGATIVE_INFINITY
                              : -typicalWatts[from]
                                  * Arrays.stream(responses[from][seen])
                                      .mapToDouble(Term::gain)
                                      .sum()))
              .toList();
      for (int rank = 0; rank < Math.min(blocks, kept + 1L); rank++) {
        for (int pole = 0; pole < poles; pole++) {
          int which = pole;
          sources.add(rank < kept ? ranked.get(rank) : blocks);
          terms.add(
              rank < kept
                  ? responses[ranked.get(rank)][seen][pole]
                  : meanOf(
                      ranked.subList(kept, blocks),
                      typicalWatts,
                      from -> responses[from][seen][which]));
        }
      }
      firstTerm[block + 1] = terms.size();
    }
    source = sources.toArray();
    gain = terms.stream().mapToDouble(Term::gain).toArray();
    decay =
        terms.stream()
            .mapToDouble(
                term -> term.seconds > 0 ? StrictMath.exp(-intervalSeconds / term.seconds) : 0)
            .toArray();
    state = new double[gain.length];
  }

  private static Term meanOf(List<Integer> sources, double[] watts, IntFunction<Term> termOf) {
    ToDoubleFunction<ToDoubleFunction<Term>> mean =
        figure ->
            sources.stream()
                    .mapToDouble(
                        from -> (watts[from] + 1e-12) * figure.applyAsDouble(termOf.apply(from)))
                    .sum()
                / sources.stream().mapToDouble(from -> watts[from] + 1e-12).sum();
    return new Term(mean.applyAsDouble(Term::gain), mean.applyAsDouble(Term::seconds));
  }

  /** Returns the terms of each block's response to one block's power. */
  private Term[][] responsesTo(int block, ThermalNetwork network, Cholesky factor) {
    double[] capacity = network.capacity();
    double[] steady = new double[capacity.length];
    steady[block] = 1;
    factor.solve(steady);
    double[] lag =
        factor.solve(
            IntStream.range(0, steady.length)
                .mapToDouble(node -> capacity[node] * steady[node])
                .toArray());
    // The first four moments of the block's response to itself give the two time constants.
    double m0 = steady[block];
    double m1 = lag[block];
    double m2 =
        IntStream.range(0, lag.length)
            .mapToDouble(node -> capacity[node] * steady[node] * lag[node])
            .sum();
    double m3 =
        IntStream.range(0, lag.length)
            .mapToDouble(node -> capacity[node] * lag[node] * lag[node])
            .sum();
    double spread = m0 * m2 - m1 * m1;
    double half = (m0 * m3 - m1 * m2) / spread / 2;
    double gap = Math.sqrt(half * half - (m1 * m3 - m2 * m2) / spread);
    boolean isSingle = poles == 1 || !(spread > 1e-9 * m0 * m2 && gap > 0);
    return IntStream.range(0, blocks)
        .mapToObj(
            seen -> {
              double slow = (lag[seen] - (half - gap) * steady[seen]) / (2 * gap);
              return isSingle
                  ? Arrays.copyOf(
                      new Term[] {new Term(steady[seen], lag[seen] / steady[seen]), new Term(0, 0)},
                      poles)
                  : new Term[] {
                    new Term(slow, half + gap), new Term(steady[seen] - slow, half - gap)
                  };
            })
        .toArray(Term[][]::new);
  }

  @Override
  public double[] advance(double[] watts) {
    double[] heat = new double[blocks + 1];
    double total = 0;
    for (int block = 0; block < blocks; block++) {
      heat[block] = watts[block] + leakage.fittedWatts(block);
      total += heat[block];
    }
    double[] rise = new double[blocks];
    for (int block = 0; block < blocks; block++) {
      heat[blocks] = total;
      for (int term = firstTerm[block]; term < firstTerm[block + 1]; term++) {
        double target = gain[term] * heat[source[term]];
        state[term] = target + (state[term] - target) * decay[term];
        rise[block] += state[term];
        heat[blocks] -= source[term] < blocks ? heat[source[term]] / poles : 0;
      }
    }
    return rise;
  }
}
