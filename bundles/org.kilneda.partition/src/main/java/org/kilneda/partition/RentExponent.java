package org.kilneda.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kilneda.core.hypergraph.Hypergraph;

/**
 * The exponent {@code p} of Rent's rule: a block of {@code n} vertices has {@code n^p} terminals.
 */
public final class RentExponent {
  /** The rule holds neither for tiny blocks nor for large ones, which border on the outside. */
  private static final int SMALLEST_BLOCK = 8;

  private static final double TOLERANCE = 0.05;

  private RentExponent() {}

  /**
   * Bisects level by level, and fits a line to the logarithms of the mean size and the mean
   * terminals in the lower half of the levels. A graph of fewer than 64 vertices has too few.
   */
  public static OptionalDouble of(Hypergraph graph, Bisector bisector, long seed) {
    int[] partOf = new int[graph.vertexCount()];
    List<Subgraph> pieces = List.of(Subgraph.whole(graph));
    List<double[]> points = new ArrayList<>();
    for (int level = 1; graph.vertexCount() >> level >= SMALLEST_BLOCK; level++) {
      pieces = pieces.stream().flatMap(piece -> halves(piece, bisector, seed)).toList();
      for (int part = 0; part < pieces.size(); part++) {
        for (int vertex : pieces.get(part).vertices()) {
          partOf[vertex] = part;
        }
      }
      Partition partition = new Partition(graph, pieces.size(), partOf);
      long terminals =
          partition.cost(Partition.Objective.CONNECTIVITY)
              + partition.cost(Partition.Objective.CUT);
      if (terminals > 0) {
        points.add(new double[] {-level, StrictMath.log(terminals) / StrictMath.log(2) - level});
      }
    }
    List<double[]> lowerHalf = points.subList(points.size() / 2, points.size());
    return lowerHalf.size() < 2 ? OptionalDouble.empty() : OptionalDouble.of(slopeOf(lowerHalf));
  }

  private static Stream<Subgraph> halves(Subgraph piece, Bisector bisector, long seed) {
    Hypergraph graph = piece.graph();
    byte[] fixed = new byte[graph.vertexCount()];
    Arrays.fill(fixed, BisectionProblem.FREE);
    long[] capacities = new long[2 * graph.resourceCount()];
    Arrays.setAll(
        capacities,
        store -> new Balance(2, TOLERANCE).most(graph.totalWeight(store % graph.resourceCount())));
    byte[] sides = bisector.bisect(new BisectionProblem(graph, fixed, capacities), seed);
    return Stream.of(piece.side(sides, 0, true), piece.side(sides, 1, true));
  }

  private static double slopeOf(List<double[]> points) {
    double meanX = points.stream().mapToDouble(point -> point[0]).average().orElseThrow();
    return points.stream().mapToDouble(point -> (point[0] - meanX) * point[1]).sum()
        / points.stream().mapToDouble(point -> (point[0] - meanX) * point[0]).sum();
  }
}
