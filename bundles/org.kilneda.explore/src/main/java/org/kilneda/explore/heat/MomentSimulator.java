package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.explore.internal.Cholesky;

/**
 * Takes a whole interval in one step, by adding up each block's {@link Response} to each block's
 * power. The thesis has one pole, but one time constant cannot be both the die's milliseconds and
 * the sink's seconds.
 */
public final class MomentSimulator implements Simulator {
  private final Leakage leakage;
  private final int blocks;
  private final int poles;

  /**
   * By block: those whose power it follows. The number of blocks stands for the sum of all others.
   */
  private final int[][] sources;

  // By block, and then by source and pole.
  private final double[][] gain;
  private final double[][] decay;
  private final double[][] state;

  /**
   * Finds the responses.
   *
   * @param kept the most blocks whose power each block follows one by one. The rest act together,
   *     with the response of a typical one of them.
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
    Response[] responses =
        IntStream.range(0, blocks)
            .mapToObj(block -> Response.of(network, factor, block, poles))
            .toArray(Response[]::new);
    sources = new int[blocks][];
    gain = new double[blocks][poles * (Math.min(blocks - 1, kept) + 1)];
    decay = new double[blocks][gain[0].length];
    state = new double[blocks][gain[0].length];
    for (int block = 0; block < blocks; block++) {
      sources[block] =
          kept + 1L >= blocks
              ? IntStream.range(0, blocks).toArray()
              : strongestOn(block, responses, kept, typicalWatts);
      for (int term = 0; term < gain[block].length; term++) {
        Response response = responses[sources[block][term / poles]];
        double seconds = response.seconds()[term % poles][block];
        gain[block][term] = response.gains()[term % poles][block];
        decay[block][term] = seconds > 0 ? StrictMath.exp(-intervalSeconds / seconds) : 0;
      }
      if (sources[block].length < blocks) {
        sources[block][kept] = blocks;
      }
    }
  }

  /**
   * Returns the sources that heat a block most, and last the one that is nearest to the mean of the
   * rest.
   */
  private static int[] strongestOn(int block, Response[] responses, int kept, double[] watts) {
    double[] rise =
        Arrays.stream(responses).mapToDouble(response -> response.steadyRise(block)).toArray();
    List<Integer> ranked =
        IntStream.range(0, rise.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    from -> from == block ? Double.NEGATIVE_INFINITY : -watts[from] * rise[from]))
            .toList();
    List<Integer> rest = ranked.subList(kept, rise.length);
    double mean =
        rest.stream().mapToDouble(from -> watts[from] * rise[from]).sum()
            / Math.max(Double.MIN_NORMAL, rest.stream().mapToDouble(from -> watts[from]).sum());
    return Stream.concat(
            ranked.stream().limit(kept),
            Stream.of(
                Collections.min(
                    rest, Comparator.comparingDouble(from -> Math.abs(rise[from] - mean)))))
        .mapToInt(from -> from)
        .toArray();
  }

  @Override
  public double[] advance(double[] watts) {
    double[] heat = new double[blocks];
    double total = 0;
    for (int block = 0; block < blocks; block++) {
      heat[block] = watts[block] + leakage.fittedWatts(block);
      total += heat[block];
    }
    double[] rise = new double[blocks];
    for (int block = 0; block < blocks; block++) {
      rise[block] = advance(block, heat, total);
    }
    return rise;
  }

  private double advance(int block, double[] heat, double total) {
    double[] now = state[block];
    double rest = total;
    double rise = 0;
    int term = 0;
    for (int source : sources[block]) {
      double watts = source < blocks ? heat[source] : rest;
      rest -= watts;
      for (int pole = 0; pole < poles; pole++, term++) {
        double target = gain[block][term] * watts;
        now[term] = target + (now[term] - target) * decay[block][term];
        rise += now[term];
      }
    }
    return rise;
  }
}
