package org.kilneda.place.anneal;

import java.util.Arrays;
import org.kilneda.place.kernel.MoveKernel;

/**
 * The annealing temperature and range limit at which a given placement is in equilibrium, after
 * Rose, Klebsch and Wolf (IEEE Transactions on CAD, 1990).
 *
 * @param temperature at which the accepted moves would neither raise nor lower the cost
 * @param range the longest at which enough moves would then be accepted
 */
record EquilibriumPoint(double temperature, int range) {

  private static final int SAMPLES = 4000;
  private static final int MAX_RANGE = 8;
  private static final int BISECTIONS = 24;

  /** Samples moves, of which none is made. The cost is to be about 1. */
  static EquilibriumPoint of(MoveKernel kernel, double targetAcceptance) {
    double temperature = equilibrium(kernel.sample(SAMPLES, 1));
    int range = 1;
    while (range < MAX_RANGE
        && acceptance(kernel.sample(SAMPLES / 4, 2 * range), temperature) >= targetAcceptance) {
      range *= 2;
    }
    return new EquilibriumPoint(temperature, range);
  }

  /** Finds the equilibrium temperature, by bisection on a logarithmic scale. */
  static double equilibrium(double[] deltas) {
    double low = 1e-12;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low * high);
      double drift = 0;
      for (double delta : deltas) {
        drift += delta * chance(delta, middle);
      }
      if (drift > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private static double acceptance(double[] deltas, double temperature) {
    return Arrays.stream(deltas).map(delta -> chance(delta, temperature)).average().orElse(0);
  }

  private static double chance(double delta, double temperature) {
    return delta <= 0 ? 1 : StrictMath.exp(-delta / temperature);
  }
}
