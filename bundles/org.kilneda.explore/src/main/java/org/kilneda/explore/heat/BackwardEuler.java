package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.explore.internal.Cholesky;

/** The reference: small implicit steps over the whole network, with leakage as it really grows. */
public final class BackwardEuler implements Simulator {
  /** No silicon survives this rise. */
  private static final double RUNAWAY = 1e4;

  private final ThermalNetwork network;
  private final Leakage leakage;
  private final long steps;
  private final double[] inertia;
  private final Cholesky factor;
  private final double[] rise;

  public BackwardEuler(
      ThermalNetwork network, Leakage leakage, double intervalSeconds, double stepSeconds) {
    this.network = network;
    this.leakage = leakage;
    steps = Math.max(1, Math.round(intervalSeconds / stepSeconds));
    inertia =
        Arrays.stream(network.capacity())
            .map(capacity -> capacity * steps / intervalSeconds)
            .toArray();
    factor = network.factorWith(node -> inertia[node]);
    rise = new double[inertia.length];
  }

  @Override
  public double[] advance(double[] watts) {
    for (long step = 0; step < steps; step++) {
      for (int node = 0; node < rise.length; node++) {
        rise[node] =
            inertia[node] * rise[node]
                + (node < watts.length ? watts[node] + leakage.exactWatts(node, rise[node]) : 0);
      }
      factor.solve(rise);
    }
    double[] blocks = Arrays.copyOf(rise, network.blocks());
    if (IntStream.range(0, blocks.length)
        .anyMatch(block -> !(blocks[block] < RUNAWAY) && leakage.slope(block) > 0)) {
      throw ThermalNetwork.runaway();
    }
    return blocks;
  }
}
