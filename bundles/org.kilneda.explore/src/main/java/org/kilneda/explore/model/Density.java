package org.kilneda.explore.model;

import java.util.stream.IntStream;
import org.kilneda.explore.fabric.Island;

/**
 * The predicted result of technology mapping and clustering a circuit, by the model of Lam, Wilton,
 * Leong and Luk (FPL 2008).
 *
 * @param unusedInputs of a LUT, on average
 * @param fanout the mean of a net between clusters
 * @param usedInputs of a cluster
 */
public record Density(
    double unusedInputs,
    double luts,
    int mostFanout,
    double fanout,
    double lutsPerCluster,
    double usedInputs) {
  /** The largest LUT whose unused inputs were measured. Above it they follow a straight line. */
  public static final int LARGEST_MEASURED_LUT = 7;

  private static final double[] UNUSED_INPUTS = {0, 0.279, 0.427, 0.898, 1.278, 1.648};

  public static Density of(Traits circuit, Island island) {
    return of(circuit, island, 1);
  }

  /**
   * Predicts the mapping and the clustering for a packer that uses only a share of a cluster's
   * inputs.
   */
  public static Density of(Traits circuit, Island island, double inputShare) {
    double inputs = inputShare * island.i();
    double p = circuit.rent();
    double unused =
        island.k() <= LARGEST_MEASURED_LUT
            ? UNUSED_INPUTS[island.k() - 2]
            : fittedUnusedInputs(island.k());
    double pins = island.k() + 1 - unused;
    double luts = circuit.gates() * lutsPerGate(pins, p);
    int most =
        Math.max(2, (int) StrictMath.pow((inputs / island.n() + 1) * luts * (1 - p), 1 / (3 - p)));
    double phi =
        IntStream.rangeClosed(1, most).mapToDouble(j -> StrictMath.pow(j, p - 2) / (j + 1)).sum();
    double fanout =
        (1 - StrictMath.pow(most + 1, p - 1)) / (1 - StrictMath.pow(most + 1, p - 2) - phi) - 1;
    double wanted = pins * StrictMath.pow(island.n(), p) / (1 + 1 / fanout);
    double filled =
        inputs >= wanted ? island.n() : StrictMath.pow(inputs * (1 + 1 / fanout) / pins, 1 / p);
    return new Density(unused, luts, most, fanout, Math.max(1, filled), Math.min(wanted, inputs));
  }

  static double fittedUnusedInputs(double k) {
    return k / 4 - 0.5;
  }

  static double lutsPerGate(double usedPins, double rent) {
    return StrictMath.pow(3 / usedPins, 1 / rent);
  }

  public double clusters() {
    return luts / lutsPerCluster;
  }
}
