package org.kilneda.explore.heat;

import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.formats.figures.HotSpotFiles;

/**
 * Builds the network of a die on a copper spreader and a heat sink, after the block model of
 * HotSpot (Skadron and others, ISCA 2003) and with its usual package. Each of the three layers has
 * a node under each block, and rings of four more carry the spreader and the sink beyond the die.
 */
public final class ChipPackage {
  private static final List<Layer> LAYERS =
      List.of(
          new Layer(0.15e-3, 100, 1.75e6),
          new Layer(1e-3, 400, 3.55e6),
          new Layer(6.9e-3, 400, 3.55e6));
  private static final int SINK = 2;

  /** The paste under the die, in square metres times K/W. */
  private static final double PASTE = 20e-6 / 4;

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
    double spreaderMetres =
        Math.max(SPREADER_METRES, 1.5 * Math.max(edges[0] + edges[2], edges[1] + edges[3]));
    sinkMetres = 2 * spreaderMetres;
    for (int block = 0; block < blocks.size(); block++) {
      addColumn(
          new int[] {node(0, block), node(1, block), node(2, block)}, blocks.get(block).area());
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
      capacity[nodes[i]] = area * layer.thickness * layer.specificHeat;
      double resistance = (layer.thickness / layer.conductivity + (level == 0 ? PASTE : 0)) / area;
      if (level == SINK) {
        conductance[nodes[i]][nodes[i]] +=
            1 / (resistance + convection * sinkMetres * sinkMetres / area);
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

  private void addRings(int side, double[] edges, double spreaderMetres) {
    int spreader = LAYERS.size() * blocks.size() + 3 * side;
    int innerSink = spreader + 1;
    int outerSink = spreader + 2;
    double along = edges[(side + 1) % SIDES] + edges[(side + 3) % SIDES];
    double depth = (spreaderMetres - edges[side] - edges[(side + 2) % SIDES]) / 2;
    double outerDepth = (sinkMetres - spreaderMetres) / 2;
    addColumn(new int[] {spreader, innerSink}, depth * (along + spreaderMetres) / 2);
    addColumn(new int[] {outerSink}, outerDepth * (spreaderMetres + sinkMetres) / 2);
    joinSideways(SINK, innerSink, outerSink, spreaderMetres, (depth + outerDepth) / 2);
    // Heat fans out in the ring, so its inner half is as if shorter.
    double inward = depth / 2 * 4 * along / (3 * along + spreaderMetres);
    for (int i = 0; i < blocks.size(); i++) {
      HotSpotFiles.Block block = blocks.get(i);
      for (int layer = 1;
          reachOf(block, side) > edges[side] - TOUCHING_METRES && layer <= SINK;
          layer++) {
        joinSideways(
            layer,
            node(layer, i),
            spreader + layer - 1,
            side % 2 == 0 ? block.width() : block.height(),
            inward + (side % 2 == 0 ? block.height() : block.width()) / 2);
      }
    }
  }
}
