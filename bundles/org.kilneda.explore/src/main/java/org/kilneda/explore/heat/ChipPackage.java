package org.kilneda.explore.heat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.formats.figures.HotSpotFiles;

/**
 * Builds the network of a die on paste, a copper spreader and a heat sink, after the block model of
 * HotSpot (Skadron and others, ISCA 2003) and with its usual package. Each of the four layers has a
 * node under each block, and rings of four more carry the spreader and the sink beyond the die.
 */
public final class ChipPackage {
  private static final List<Layer> LAYERS =
      List.of(
          new Layer(0.15e-3, 100, 1.75e6),
          new Layer(20e-6, 4, 4e6),
          new Layer(1e-3, 400, 3.55e6),
          new Layer(6.9e-3, 400, 3.55e6));
  private static final int SPREADER = 2;
  private static final int SINK = 3;

  /** The heat capacity of the fins and the air between them, in J/K. */
  private static final double CONVECTION_CAPACITY = 140.4;

  /** A layer warms sooner than one node with all its capacity would; HotSpot's fitted factor. */
  private static final double LUMPING = 0.333;

  private static final double SPREADER_METRES = 0.03;
  private static final double TOUCHING_METRES = 2e-6;
  private static final int SIDES = 4;

  private final List<HotSpotFiles.Block> blocks;
  private final double[][] conductance;
  private final double[] capacity;
  private final double convection;
  private final double sinkMetres;

  /** In metres, W/(m K) and J/(K m^3). */
  private record Layer(double thickness, double conductivity, double specificHeat) {}

  private ChipPackage(List<HotSpotFiles.Block> blocks, double convection) {
    this.blocks = blocks;
    this.convection = convection;
    capacity = new double[LAYERS.size() * blocks.size() + 3 * SIDES];
    conductance = new double[capacity.length][capacity.length];
    double[] edges =
        IntStream.range(0, SIDES)
            .mapToDouble(
                side ->
                    blocks.stream().mapToDouble(block -> reachOf(block, side)).max().orElseThrow())
            .toArray();
    double dieMetres = Math.max(edges[0] + edges[2], edges[1] + edges[3]);
    double spreaderMetres =
        dieMetres < SPREADER_METRES - TOUCHING_METRES ? SPREADER_METRES : 1.5 * dieMetres;
    sinkMetres = 2 * spreaderMetres;
    for (int block = 0; block < blocks.size(); block++) {
      addColumn(
          new int[] {node(0, block), node(1, block), node(SPREADER, block), node(SINK, block)},
          blocks.get(block).area());
      for (int other = 0; other < block; other++) {
        addNeighbours(block, other);
      }
    }
    for (int side = 0; side < SIDES; side++) {
      addRings(side, edges, spreaderMetres);
    }
  }

  /** Takes the resistance from the sink to the air, in K/W. */
  public static ThermalNetwork around(List<HotSpotFiles.Block> blocks, double convection) {
    ChipPackage built = new ChipPackage(blocks, convection);
    return new ThermalNetwork(blocks.size(), built.conductance, built.capacity);
  }

  /** Returns how far a block reaches up, right, down or left. */
  private static double reachOf(HotSpotFiles.Block block, int side) {
    return new double[] {
          block.bottom() + block.height(),
          block.left() + block.width(),
          -block.bottom(),
          -block.left()
        }
        [side];
  }

  private int node(int layer, int block) {
    return layer * blocks.size() + block;
  }

  private void join(int a, int b, double wattsPerKelvin) {
    conductance[a][a] += wattsPerKelvin;
    conductance[b][b] += wattsPerKelvin;
    conductance[a][b] -= wattsPerKelvin;
    conductance[b][a] -= wattsPerKelvin;
  }

  /** Stacks some nodes, the last of which is in the sink. */
  private void addColumn(int[] nodes, double area) {
    for (int i = 0; i < nodes.length; i++) {
      int level = LAYERS.size() - nodes.length + i;
      Layer layer = LAYERS.get(level);
      capacity[nodes[i]] = LUMPING * area * layer.thickness * layer.specificHeat;
      double resistance = layer.thickness / layer.conductivity / area;
      if (level == SINK) {
        double share = area / (sinkMetres * sinkMetres);
        capacity[nodes[i]] += LUMPING * CONVECTION_CAPACITY * share;
        conductance[nodes[i]][nodes[i]] += 1 / (resistance + convection / share);
      } else {
        join(nodes[i], nodes[i + 1], 1 / resistance);
      }
    }
  }

  private void joinSideways(int layer, int a, int b, double border, double distance) {
    join(a, b, LAYERS.get(layer).conductivity * LAYERS.get(layer).thickness * border / distance);
  }

  private void addNeighbours(int one, int other) {
    HotSpotFiles.Block a = blocks.get(one);
    HotSpotFiles.Block b = blocks.get(other);
    double across = a.overlapAcross(b);
    double up = a.overlapUp(b);
    for (int layer = 0;
        Math.min(across, up) > -TOUCHING_METRES
            && Math.max(across, up) > TOUCHING_METRES
            && layer < LAYERS.size();
        layer++) {
      joinSideways(
          layer,
          node(layer, one),
          node(layer, other),
          Math.max(across, up),
          (across > up ? a.height() + b.height() : a.width() + b.width()) / 2);
    }
  }

  /**
   * Returns the length of a strip as wide as one edge of a trapezium, which conducts as well as the
   * half of the trapezium at that edge.
   */
  private static double halfOfRing(double depth, double edge, double otherEdge) {
    return depth / 2 * 4 * edge / (3 * edge + otherEdge);
  }

  private void addRings(int side, double[] edges, double spreaderMetres) {
    int spreader = LAYERS.size() * blocks.size() + 3 * side;
    int innerSink = spreader + 1;
    int outerSink = spreader + 2;
    double along = edges[(side + 1) % SIDES] + edges[(side + 3) % SIDES];
    double depth = (spreaderMetres - edges[side] - edges[(side + 2) % SIDES]) / 2;
    double outerDepth = (sinkMetres - spreaderMetres) / 2;
    addColumn(new int[] {spreader, innerSink}, depth * (along + spreaderMetres) / 2);
    addColumn(new int[] {outerSink}, outerDepth * (spreaderMetres + sinkMetres) / 2);
    joinSideways(
        SINK,
        innerSink,
        outerSink,
        spreaderMetres,
        halfOfRing(depth, spreaderMetres, along)
            + halfOfRing(outerDepth, spreaderMetres, sinkMetres));
    int[] rim =
        IntStream.range(0, blocks.size())
            .filter(block -> reachOf(blocks.get(block), side) > edges[side] - TOUCHING_METRES)
            .toArray();
    // The blocks on the rim share the inner half of the ring as they conduct towards it.
    double together = Arrays.stream(rim).mapToDouble(block -> squaresOf(block, side)).sum();
    double stretch = 1 + together * halfOfRing(depth, along, spreaderMetres) / along;
    for (int block : rim) {
      for (int layer = SPREADER; layer <= SINK; layer++) {
        joinSideways(
            layer,
            node(layer, block),
            spreader + layer - SPREADER,
            squaresOf(block, side),
            stretch);
      }
    }
  }

  /** Returns the length of a block's side over the distance to it from the centre. */
  private double squaresOf(int block, int side) {
    double aspect = blocks.get(block).width() / blocks.get(block).height();
    return 2 * (side % 2 == 0 ? aspect : 1 / aspect);
  }
}
