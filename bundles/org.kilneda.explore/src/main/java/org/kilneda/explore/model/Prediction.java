package org.kilneda.explore.model;

import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.fabric.IslandDelays;
import org.kilneda.explore.fabric.Silicon;

/**
 * The wirelength, width, area, depth and delay that a circuit is expected to have on an
 * architecture.
 */
public record Prediction(Traits circuit, Island island, Density density) {
  /** The width that is built, over the least that routes. */
  public static final double WIDTH_MARGIN = 1.2;

  private static final double CHANNEL_UTILIZATION = 0.71;

  /** A connection on the critical path is this much longer than the mean net. */
  private static final double CRITICAL_STRETCH = 2;

  public static Prediction of(Traits circuit, Island island) {
    return new Prediction(circuit, island, Density.of(circuit, island));
  }

  /**
   * Returns the mean length of a connection between clusters, by the formula of Davis, De and
   * Meindl.
   */
  public double connectionLength() {
    double p = Math.abs(circuit.rent() - 0.5) < 1e-3 ? 0.501 : circuit.rent();
    double cells = Math.max(4, density.clusters());
    double h = p - 0.5;
    double side = Math.sqrt(cells);
    double above =
        h / p
            - side
            - h / (6 * side * (p + 0.5))
            + StrictMath.pow(cells, p)
                * (-p - 1 + StrictMath.pow(4, h))
                / (2 * p * (p + 0.5) * (p - 1));
    double below =
        1
            + StrictMath.pow(cells, h)
                * (-2 * p - 1 + StrictMath.pow(2, 2 * p - 1))
                / (2 * p * (p - 1) * (2 * p - 3))
            - h / (6 * p * side)
            - h * side / (p - 1);
    return Math.max(1, above / below);
  }

  public double netLength() {
    return connectionLength() * 4 * density.fanout() / (3 + density.fanout());
  }

  public double leastWidth() {
    return density.usedInputs() * netLength() / (2 * CHANNEL_UTILIZATION);
  }

  public double width() {
    return WIDTH_MARGIN * leastWidth();
  }

  /** Returns the configuration bits, with those of every LUT. */
  public double bits() {
    return bitsWith(island.n(), width());
  }

  /**
   * Returns the configuration bits with the further tracks that sparse switches need, by the
   * formula of Fang and Rose (FPGA 2008). Without those, the lowest Fc would always seem best.
   */
  public double bitsAtFlexibility() {
    double excess = 1 / (3.0 * island.fs() * Math.sqrt(island.fcIn() * Math.sqrt(island.fcOut())));
    double factor = 1;
    for (int round = 0; round < 8; round++) {
      factor = 1 + excess / Math.sqrt(factor * Math.sqrt(factor));
    }
    return bitsWith(island.n(), factor * width());
  }

  /**
   * Returns the configuration bits as the thesis counts them, which is with one LUT in each
   * cluster.
   */
  public double publishedBits() {
    return bitsWith(1, width());
  }

  private double bitsWith(int luts, double width) {
    double cluster =
        luts * ((1 << island.k()) + 1)
            + island.n() * island.k() * Silicon.bitsOfMultiplexer(island.n() + island.i());
    double inputs = island.i() * Silicon.bitsOfMultiplexer(width * island.fcIn());
    double wires = width * Silicon.bitsOfMultiplexer(island.n() * island.fcOut() / 2 + island.fs());
    return density.clusters() * (cluster + inputs + wires);
  }

  /** Returns the LUTs on the critical path. */
  public double mappedDepth() {
    return circuit.depth() * lutsPerLevel(island.k() - density.unusedInputs());
  }

  /**
   * Returns the levels of LUTs for each level of gates, which lie between those of a chain and of a
   * tree.
   */
  static double lutsPerLevel(double usedInputs) {
    return 2 / (usedInputs - 1 + StrictMath.log(usedInputs) / StrictMath.log(2));
  }

  /** Returns the share of the connections that stay in a cluster. */
  static double localShare(double lutsPerCluster, double usedInputs, double luts) {
    double c = lutsPerCluster;
    return Math.min(1, (c - 1 + c / luts * (c * usedInputs - c + 1)) / (c * usedInputs));
  }

  /** Returns the connections between clusters on the critical path. */
  public double clusteredDepth() {
    return mappedDepth()
        * (1
            - localShare(
                density.lutsPerCluster(), island.k() - density.unusedInputs(), density.luts()));
  }

  /** Returns the critical path, with the delays that a generated architecture has. */
  public double delayNs() {
    IslandDelays delays = new IslandDelays(island);
    double betweenNs =
        Math.max(1, CRITICAL_STRETCH * netLength() / island.meanWireLength()) * delays.wireNs()
            + delays.inputNs();
    return clusteredDepth() * betweenNs + mappedDepth() * (delays.lutNs() + delays.crossbarNs());
  }

  /** Returns the model of routing this design at a channel width. */
  public Routability routability(int width) {
    double longest =
        2 * Math.sqrt(density.clusters()) + Math.max(0, clusteredDepth() - 1) * connectionLength();
    return new Routability(
        width,
        tracksOf(island.fcIn(), width),
        tracksOf(island.fcOut(), width),
        island.fs(),
        density.clusters(),
        Math.max(1, (int) (density.clusters() * density.usedInputs())),
        connectionLength(),
        (int) longest,
        0);
  }

  private static int tracksOf(double fc, int width) {
    return (int) Math.max(1, Math.round(fc * width));
  }
}
