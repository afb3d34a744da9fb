package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes a whole interval in one step, by adding up each block's {@link StepResponse} to each
 * block's power. The thesis has one pole, but one time constant cannot be both the die's
 * milliseconds and the sink's seconds. Leakage is power too, at the temperatures with which a step
 * ends.
 */
public final class MomentSimulator implements Simulator {
  /** With leakage, an interval is cut into steps that are short beside the sink's seconds. */
  private static final double LEAKING_STEP_SECONDS = 0.1;

  private static final int MOST_STEPS = 1000;
  private static final double SETTLED_KELVIN = 1e-3;

  private final Leakage leakage;
  private final int steps;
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

  /** By block and source: the rise within one step for each watt. */
  private final double[][] stepGain;

  private double[] rise;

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
    steps =
        leakage.isNone()
            ? 1
            : (int) Math.min(MOST_STEPS, Math.ceil(intervalSeconds / LEAKING_STEP_SECONDS));
    double stepSeconds = intervalSeconds / steps;
    StepResponse[] responses = StepResponse.allOf(network, poles, stepSeconds);
    sources = new int[blocks][];
    gain = new double[blocks][poles * (Math.min(blocks - 1, kept) + 1)];
    decay = new double[blocks][gain[0].length];
    state = new double[blocks][gain[0].length];
    stepGain = new double[blocks][gain[0].length / poles];
    rise = new double[blocks];
    for (int block = 0; block < blocks; block++) {
      sources[block] =
          kept + 1L >= blocks
              ? IntStream.range(0, blocks).toArray()
              : strongestOn(block, responses, kept, typicalWatts);
      for (int term = 0; term < gain[block].length; term++) {
        StepResponse response = responses[sources[block][term / poles]];
        double seconds = response.seconds()[term % poles][block];
        gain[block][term] = response.gains()[term % poles][block];
        decay[block][term] = seconds > 0 ? StrictMath.exp(-stepSeconds / seconds) : 0;
        stepGain[block][term / poles] += gain[block][term] * (1 - decay[block][term]);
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
  private static int[] strongestOn(int block, StepResponse[] responses, int kept, double[] watts) {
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
    for (int step = 0; step < steps; step++) {
      double[] remaining = new double[blocks];
      Arrays.setAll(remaining, this::coolDown);
      double[] heat = leakage.addedTo(watts, each -> riseOf(each, remaining), rise, SETTLED_KELVIN);
      rise = riseOf(heat, remaining);
      double total = Arrays.stream(heat).sum();
      for (int block = 0; block < blocks; block++) {
        heatUp(block, heat, total);
      }
    }
    return rise.clone();
  }

  /** Lets a block's terms decay for a step, and returns what is left of its rise. */
  private double coolDown(int block) {
    double left = 0;
    for (int term = 0; term < state[block].length; term++) {
      state[block][term] *= decay[block][term];
      left += state[block][term];
    }
    return left;
  }

  /** Power only heats, though a few poles may dip below zero before heat from afar arrives. */
  private double[] riseOf(double[] heat, double[] remaining) {
    double total = Arrays.stream(heat).sum();
    double[] sum = remaining.clone();
    for (int block = 0; block < blocks; block++) {
      double rest = total;
      for (int i = 0; i < sources[block].length; i++) {
        double watts = sources[block][i] < blocks ? heat[sources[block][i]] : rest;
        rest -= watts;
        sum[block] += stepGain[block][i] * watts;
      }
      sum[block] = Math.max(0, sum[block]);
    }
    return sum;
  }

  private void heatUp(int block, double[] heat, double total) {
    double rest = total;
    int term = 0;
    for (int source : sources[block]) {
      double watts = source < blocks ? heat[source] : rest;
      rest -= watts;
      for (int pole = 0; pole < poles; pole++, term++) {
        state[block][term] += gain[block][term] * (1 - decay[block][term]) * watts;
      }
    }
  }
}
