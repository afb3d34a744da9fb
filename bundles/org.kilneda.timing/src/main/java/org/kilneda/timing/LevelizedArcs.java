package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.parallel.Workers;

/**
 * Timing arcs sorted by level and cut into pieces, so that threads can share a pass over them. The
 * arcs of one node stay together, and no arc joins two nodes of one level, so the pieces of a wide
 * level are independent.
 */
final class LevelizedArcs {

  /** Handing out fewer arcs than this costs more than following them. */
  private static final int ARCS_PER_PIECE = 8192;

  /** Follows the arcs at some positions of {@link #arcs}. */
  @FunctionalInterface
  interface Pass {
    void over(int from, int to);
  }

  private final int[] arcs;

  /**
   * By wave, which is a set of pieces that can run at once: where its pieces start, and where the
   * last one ends. Narrow levels make one piece.
   */
  private final List<int[]> waves = new ArrayList<>();

  /** Takes arcs that are sorted, up or down, by one of their nodes. */
  private LevelizedArcs(TimingGraph graph, int[] arcs, IntUnaryOperator nodeOf) {
    this.arcs = arcs;
    int[] levelOf = new int[graph.nodeCount()];
    for (int level = 0; level < graph.levelCount(); level++) {
      Arrays.fill(levelOf, graph.firstNodeOf(level), graph.firstNodeOf(level + 1), level);
    }
    int done = 0;
    for (int start = 0, end = 0; start < arcs.length; start = end) {
      while (end < arcs.length
          && levelOf[nodeOf.applyAsInt(arcs[end])] == levelOf[nodeOf.applyAsInt(arcs[start])]) {
        end++;
      }
      if (end - start >= 2 * ARCS_PER_PIECE) {
        waves.add(new int[] {done, start});
        waves.add(cut(start, end, nodeOf));
        done = end;
      }
    }
    waves.add(new int[] {done, arcs.length});
  }

  /**
   * Orders arcs, given in the graph's order, for a forward pass, in which each node gathers from
   * its inputs.
   */
  static LevelizedArcs forward(TimingGraph graph, int[] arcs) {
    return new LevelizedArcs(graph, arcs, graph::to);
  }

  /**
   * Orders arcs, given in the graph's order, for a backward pass, in which each node gathers from
   * its outputs.
   */
  static LevelizedArcs backward(TimingGraph graph, int[] arcs) {
    Rows bySource = Rows.groupBy(Arrays.stream(arcs).map(graph::from).toArray(), graph.nodeCount());
    int[] sorted = new int[arcs.length];
    Arrays.setAll(sorted, i -> arcs[bySource.item(arcs.length - 1 - i)]);
    return new LevelizedArcs(graph, sorted, graph::from);
  }

  private int[] cut(int start, int end, IntUnaryOperator nodeOf) {
    int[] cuts = new int[(end - start) / ARCS_PER_PIECE + 1];
    cuts[0] = start;
    for (int piece = 1; piece < cuts.length; piece++) {
      int at = start + (int) ((long) (end - start) * piece / (cuts.length - 1));
      while (at < end && nodeOf.applyAsInt(arcs[at]) == nodeOf.applyAsInt(arcs[at - 1])) {
        at++;
      }
      cuts[piece] = at;
    }
    return cuts;
  }

  int[] arcs() {
    return arcs;
  }

  void sweep(Workers workers, Pass pass) {
    for (int[] cuts : waves) {
      workers.run(cuts.length - 1, (lane, piece) -> pass.over(cuts[piece], cuts[piece + 1]));
    }
  }
}
