package org.kilneda.place.classic.force;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.collect.DisjointSets;
import org.kilneda.core.collect.Rows;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.BlockPairs;

/**
 * Nodes and the springs between them.
 *
 * @param ends two for each spring
 * @param byNode the positions in {@code ends} at which each node is
 */
record SpringGraph(int[] ends, double[] restLengths, Rows byNode) {
  SpringGraph(int nodes, int[] ends, double[] restLengths) {
    this(ends, restLengths, Rows.groupBy(ends, nodes));
  }

  /** Returns a spring of length 1 for each pair of connected blocks. */
  static SpringGraph of(BlockPairs pairs, int blocks) {
    double[] ones = new double[pairs.count()];
    Arrays.fill(ones, 1);
    return new SpringGraph(
        blocks,
        IntStream.range(0, pairs.count())
            .flatMap(pair -> IntStream.of(pairs.one(pair), pairs.other(pair)))
            .toArray(),
        ones);
  }

  int nodeCount() {
    return byNode.rowCount();
  }

  /** Returns the sets of nodes that are connected, largest first, each in ascending order. */
  List<int[]> components() {
    DisjointSets sets = new DisjointSets(nodeCount());
    for (int end = 0; end < ends.length; end += 2) {
      sets.union(ends[end], ends[end + 1]);
    }
    Rows members =
        Rows.groupBy(IntStream.range(0, nodeCount()).map(sets::find).toArray(), nodeCount());
    return IntStream.range(0, nodeCount())
        .mapToObj(members::row)
        .filter(nodes -> nodes.length > 0)
        .sorted(Comparator.comparingInt(nodes -> -nodes.length))
        .toList();
  }

  /** Returns the graph of one of the {@link #components}. */
  SpringGraph within(int[] nodes) {
    int[] firstEnds =
        Arrays.stream(nodes)
            .flatMap(node -> Arrays.stream(byNode.row(node)))
            .filter(end -> end % 2 == 0)
            .toArray();
    return new SpringGraph(
        nodes.length,
        Arrays.stream(firstEnds)
            .flatMap(end -> IntStream.of(ends[end], ends[end + 1]))
            .map(node -> Arrays.binarySearch(nodes, node))
            .toArray(),
        Arrays.stream(firstEnds).mapToDouble(end -> restLengths[end / 2]).toArray());
  }

  /** Returns the sum of the springs' lengths along the axes. */
  double lengthAt(Points points) {
    return IntStream.range(0, restLengths.length)
        .mapToDouble(
            spring ->
                points.distance(
                    ends[2 * spring], ends[2 * spring + 1], ClassicOptions.Norm.MANHATTAN))
        .sum();
  }
}
