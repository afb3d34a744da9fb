package org.kilneda.explore.heat;

import java.util.Arrays;
import org.kilneda.explore.internal.Cholesky;

/**
 * The reference thermal simulator, which integrates the whole network by the backward Euler method
 * in small steps.
 */
public final class BackwardEuler implements Simulator {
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
                + (node < watts.length ? watts[node] + leakage.wattsAt(node, rise[node]) : 0);
      }
      factor.solve(rise);
    }
    return Arrays.copyOf(rise, network.blocks());
  }
}
