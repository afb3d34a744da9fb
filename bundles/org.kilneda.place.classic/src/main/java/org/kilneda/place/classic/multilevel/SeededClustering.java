package org.kilneda.place.classic.multilevel;

import java.util.Arrays;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.RandomOrder;
import org.kilneda.core.collect.Rows;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.compose.Board;

/**
 * Clustering after Sankar and Rose (FPGA 1999). A random block opens a cluster, which then takes
 * the block with the best score: {@code 1 / (terminals - 1)} for each net that they share, and 1
 * for each that it would absorb.
 */
final class SeededClustering {
  private static final int OUTSIDE = -1;
  private static final int WAITING = -2;

  private final Rows netBlocks;
  private final Rows blockNets;
  private final boolean isScored;
  private final int[] seeds;
  private final int[] clusterOf;

  /** By net: how many of its blocks are in the open cluster. */
  private final int[] inside;

  private final double[] scores;
  private final IntList candidates = new IntList();
  private final IntList openNets = new IntList();

  SeededClustering(Board board, int[] blocks) {
    netBlocks = board.incidence().netBlocks();
    blockNets = board.incidence().blockNets();
    isScored = board.options().get(ClassicOptions.SCORED_CLUSTERS);
    seeds = RandomOrder.of(blocks.clone(), board.random());
    clusterOf = new int[blockNets.rowCount()];
    Arrays.fill(clusterOf, OUTSIDE);
    Arrays.stream(blocks).forEach(block -> clusterOf[block] = WAITING);
    inside = new int[netBlocks.rowCount()];
    scores = new double[clusterOf.length];
  }

  /**
   * Returns the cluster of each block, or -1 for those that were not given. All but the last are
   * full.
   */
  int[] cluster(int size) {
    for (int taken = 0, next = 0; taken < seeds.length; taken++) {
      if (taken % size == 0) {
        close();
      }
      while (clusterOf[seeds[next]] != WAITING) {
        next++;
      }
      int best = seeds[next];
      for (int i = 0; i < candidates.size(); i++) {
        int block = candidates.get(i);
        best = clusterOf[block] == WAITING && scores[block] > scores[best] ? block : best;
      }
      clusterOf[best] = taken / size;
      if (isScored) {
        attract(best);
      }
    }
    return clusterOf;
  }

  private void attract(int member) {
    for (int net : blockNets.row(member)) {
      int terminals = netBlocks.size(net);
      openNets.add(net);
      inside[net]++;
      double gain =
          (inside[net] == 1 ? 1.0 / Math.max(1, terminals - 1) : 0)
              + (inside[net] == terminals - 1 ? 1 : 0);
      for (int i = netBlocks.start(net); i < netBlocks.end(net) && gain > 0; i++) {
        int block = netBlocks.item(i);
        if (scores[block] == 0) {
          candidates.add(block);
        }
        scores[block] += gain;
      }
    }
  }

  private void close() {
    while (!candidates.isEmpty()) {
      scores[candidates.removeLast()] = 0;
    }
    while (!openNets.isEmpty()) {
      inside[openNets.removeLast()] = 0;
    }
  }
}
