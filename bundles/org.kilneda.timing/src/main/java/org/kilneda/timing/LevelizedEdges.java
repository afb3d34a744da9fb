package org.kilneda.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.kilneda.core.parallel.Workers;

/**
 * Edges sorted by level and cut into pieces, so that threads can share a pass over them. The edges
 * of one node stay together, and no edge joins two nodes of one level, so the pieces of a wide
 * level are independent.
 */
final class LevelizedEdges {
  /** Handing out fewer edges than this costs more than following them. */
  private static final int EDGES_PER_PIECE = 8192;

  /**
   * An edge takes so many words: its source, its target and its arc. A pass then reads in sequence.
   */
  static final int STRIDE = 3;

  /** Follows the edges between two positions of an array. */
  @FunctionalInterface
  interface Pass {
    void over(int[] words, int from, int to);
  }

  private final int[] words;

  /**
   * By wave, which is a set of pieces that can run at once: where its pieces start, and where the
   * last one ends. Narrow levels make one piece.
   */
  private final List<int[]> waves = new ArrayList<>();

  /** Takes edges that are sorted, up or down, by the node at one of their ends. */
  LevelizedEdges(TimingGraph graph, TaggedGraph tagged, int[] edges, IntUnaryOperator nodeOf) {
    words = new int[STRIDE * edges.length];
    for (int i = 0; i < edges.length; i++) {
      words[STRIDE * i] = tagged.from(edges[i]);
      words[STRIDE * i + 1] = tagged.to(edges[i]);
      words[STRIDE * i + 2] = tagged.arcOf(edges[i]);
    }
    int done = 0;
    for (int start = 0, end = 0; start < edges.length; start = end) {
      int level = graph.levelOf(nodeOf.applyAsInt(edges[start]));
      while (end < edges.length && graph.isOnLevel(nodeOf.applyAsInt(edges[end]), level)) {
        end++;
      }
      if (end - start >= 2 * EDGES_PER_PIECE) {
        waves.add(new int[] {done, start});
        waves.add(cut(edges, start, end, nodeOf));
        done = end;
      }
    }
    waves.add(new int[] {done, edges.length});
  }

  private static int[] cut(int[] edges, int start, int end, IntUnaryOperator nodeOf) {
    int[] cuts = new int[(end - start) / EDGES_PER_PIECE + 1];
    cuts[0] = start;
    for (int piece = 1; piece < cuts.length; piece++) {
      int at = start + (int) ((long) (end - start) * piece / (cuts.length - 1));
      while (at < end && nodeOf.applyAsInt(edges[at]) == nodeOf.applyAsInt(edges[at - 1])) {
        at++;
      }
      cuts[piece] = at;
    }
    return cuts;
  }

  void sweep(Workers workers, Pass pass) {
    for (int[] cuts : waves) {
      workers.run(
          cuts.length - 1,
          (lane, piece) -> pass.over(words, STRIDE * cuts[piece], STRIDE * cuts[piece + 1]));
    }
  }
}
