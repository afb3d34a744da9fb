package org.kilneda.explore.patterns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/** Counts how routes pass through switch boxes: in which of eleven patterns, and for how far. */
public final class PatternCensus {
  private final RoutingGraph graph;
  private final int[] counts = new int[16];
  private final int[] lengths = new int[16];

  private record Box(int x, int y) {}

  public PatternCensus(RoutingGraph graph) {
    this.graph = graph;
  }

  public static PatternCensus of(Routing routing) {
    PatternCensus census = new PatternCensus(routing.graph());
    routing.trees().forEach(census::add);
    return census;
  }

  /** Counts the boxes in which a route goes from wire to wire. */
  public void add(RouteTree tree) {
    Map<Box, Integer> sides = new HashMap<>();
    Set<Box> switched = new HashSet<>();
    Map<Integer, IntSummaryStatistics> extents = new HashMap<>();
    for (int step = 1; step < tree.size(); step++) {
      int from = tree.nodes()[tree.parents()[step]];
      int to = tree.nodes()[step];
      if (graph.isWire(from) && graph.isWire(to)) {
        switched.add(boxBetween(from, to));
      }
      for (int[] pair : new int[][] {{from, to}, {to, from}}) {
        if (graph.isWire(pair[0])) {
          extents
              .computeIfAbsent(pair[0], any -> new IntSummaryStatistics())
              .accept(positionOf(pair[1], pair[0]));
        }
      }
    }
    extents.forEach((wire, extent) -> markUsedPart(wire, extent, sides));
    for (Box box : switched) {
      int used = sides.getOrDefault(box, 0);
      if (Integer.bitCount(used) > 1) {
        counts[used]++;
        lengths[used] +=
            Arrays.stream(Side.values())
                .filter(side -> (used & side.mask()) != 0)
                .mapToInt(side -> legOf(box, side, sides))
                .min()
                .orElseThrow();
      }
    }
  }

  private boolean isHorizontal(int wire) {
    return graph.kind(wire) == NodeKind.CHANX;
  }

  private Box boxBetween(int from, int to) {
    int[] at = graph.boxBetween(from, to);
    return new Box(at[0], at[1]);
  }

  /** Returns where a node meets a wire, in half tiles along it: odd at a box, even at a pin. */
  private int positionOf(int node, int wire) {
    if (!graph.isWire(node)) {
      return 2 * (isHorizontal(wire) ? graph.lowX(node) : graph.lowY(node));
    }
    Box box = boxBetween(node, wire);
    return 2 * (isHorizontal(wire) ? box.x : box.y) + 1;
  }

  private void markUsedPart(int wire, IntSummaryStatistics extent, Map<Box, Integer> sides) {
    boolean across = isHorizontal(wire);
    for (int at = extent.getMin() | 1; at <= extent.getMax(); at += 2) {
      int before = at > extent.getMin() ? (across ? Side.LEFT : Side.BOTTOM).mask() : 0;
      int after = at < extent.getMax() ? (across ? Side.RIGHT : Side.TOP).mask() : 0;
      sides.merge(
          across ? new Box(at / 2, graph.lowY(wire)) : new Box(graph.lowX(wire), at / 2),
          before | after,
          (a, b) -> a | b);
    }
  }

  /** Returns the tiles from a box to the next pin, turn or branch on one side. */
  private static int legOf(Box box, Side side, Map<Box, Integer> sides) {
    int dx = side == Side.RIGHT ? 1 : side == Side.LEFT ? -1 : 0;
    int dy = side == Side.TOP ? 1 : side == Side.BOTTOM ? -1 : 0;
    int straight = side.mask() | Side.values()[side.ordinal() ^ 2].mask();
    int tiles = 1;
    while (sides.getOrDefault(new Box(box.x + tiles * dx, box.y + tiles * dy), 0) == straight) {
      tiles++;
    }
    return tiles;
  }

  /** Returns how often a route uses just some sides of a box, given as a union of masks. */
  public int count(int sides) {
    return counts[sides];
  }

  private int sum(int[] bySides, Shape shape) {
    return IntStream.range(0, bySides.length)
        .filter(sides -> counts[sides] > 0 && Shape.of(sides) == shape)
        .map(sides -> bySides[sides])
        .sum();
  }

  public double share(Shape shape) {
    return sum(counts, shape) / Math.max(1.0, Arrays.stream(counts).sum());
  }

  /** Returns the mean of the shortest leg, in tiles. */
  public double meanLength(Shape shape) {
    return sum(lengths, shape) / Math.max(1.0, sum(counts, shape));
  }

  /** Returns the figures under their keys in a summary. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    for (Shape shape : Shape.values()) {
      figures.put(shape.word(), share(shape));
      figures.put(shape.word() + "_length", meanLength(shape));
    }
    for (int mask :
        IntStream.range(0, counts.length).filter(sides -> Integer.bitCount(sides) > 1).toArray()) {
      figures.put(
          Arrays.stream(Side.values())
              .filter(side -> (mask & side.mask()) != 0)
              .map(side -> side.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.joining("_")),
          (double) counts[mask]);
    }
    return figures;
  }
}
