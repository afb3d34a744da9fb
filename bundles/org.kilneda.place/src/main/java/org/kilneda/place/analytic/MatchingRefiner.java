package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;

/**
 * Detailed placement by bipartite matching. In each window of the device, blocks that share no
 * small net can be priced on each other's sites one at a time, so their best permutation is an
 * assignment. That finds the cycles which no swap improves on. A permutation is priced whole before
 * it is made.
 */
final class MatchingRefiner {

  private static final int WINDOW = 6;
  private static final int MAX_BLOCKS = 12;
  private static final int SMALL_NET = 6;

  private final MoveKernel kernel;
  private final Occupancy occupancy;
  private final Connectivity nets;
  private final int[] claimedIn;
  private final Move move = new Move();
  private int round;

  MatchingRefiner(MoveKernel kernel) {
    this.kernel = kernel;
    occupancy = kernel.occupancy();
    nets = occupancy.nets();
    claimedIn = new int[nets.netCount()];
  }

  /** Goes over the device once, in windows that overlap by half. */
  void sweep() {
    Device device = occupancy.sites().device();
    BitSet floating = new BitSet();
    occupancy
        .constraints()
        .floating()
        .forEach(group -> Arrays.stream(group.blocks()).forEach(floating::set));
    for (int x = 0; x < device.width(); x += WINDOW / 2) {
      for (int y = 0; y < device.height(); y += WINDOW / 2) {
        permute(independentBlocks(x, y, floating));
      }
    }
  }

  /** Returns blocks that may all take each other's sites. */
  private int[] independentBlocks(int lowX, int lowY, BitSet floating) {
    round++;
    IntList chosen = new IntList();
    for (int tile = 0; tile < WINDOW * WINDOW && chosen.size() < MAX_BLOCKS; tile++) {
      int site = occupancy.sites().at(lowX + tile / WINDOW, lowY + tile % WINDOW, 0);
      int block = site == Occupancy.NONE ? Occupancy.NONE : occupancy.blockAt(site);
      boolean isFree =
          block != Occupancy.NONE
              && !occupancy.isInMacro(block)
              && !floating.get(block)
              && occupancy.allows(block, site);
      if (isFree
          && (chosen.isEmpty()
              || occupancy.allowedSites(block) == occupancy.allowedSites(chosen.get(0)))
          && claim(block)) {
        chosen.add(block);
      }
    }
    return chosen.toArray();
  }

  private boolean claim(int block) {
    Rows terminals = nets.blockTerminals();
    for (int i = terminals.start(block); i < terminals.end(block); i++) {
      int net = nets.netOf(terminals.item(i));
      if (claimedIn[net] == round && nets.sinkCount(net) <= SMALL_NET) {
        return false;
      }
    }
    for (int i = terminals.start(block); i < terminals.end(block); i++) {
      claimedIn[nets.netOf(terminals.item(i))] = round;
    }
    return true;
  }

  private void permute(int[] blocks) {
    int[] sites = Arrays.stream(blocks).map(occupancy::siteOf).toArray();
    double[][] cost = new double[blocks.length][blocks.length];
    for (int i = 0; i < blocks.length; i++) {
      for (int j = 0; j < blocks.length; j++) {
        move.clear();
        move.add(blocks[i], sites[i], sites[j]);
        cost[i][j] = i == j ? 0 : kernel.price(move);
      }
    }
    int[] taken = AssignmentSolver.solve(cost);
    move.clear();
    for (int i = 0; i < blocks.length; i++) {
      if (taken[i] != i) {
        move.add(blocks[i], sites[i], sites[taken[i]]);
      }
    }
    if (move.size() > 0) {
      kernel.improve(move);
    }
  }
}
