package org.kilneda.place.classic.search;

import org.kilneda.core.collect.IntList;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;

/**
 * Sweeps over all swaps, until none gains (Du, MSc thesis, Guelph 2004). A sweep takes time as the
 * square of the blocks.
 */
public enum PairSearch implements Step {
  /** Makes each swap that gains as it is met. */
  FIRST,
  /** Makes only the best swap of a sweep. */
  BEST;

  @Override
  public void apply(Board board) {
    MoveKernel kernel = board.wireKernel();
    for (double before = Double.POSITIVE_INFINITY; kernel.cost() < before; ) {
      before = kernel.cost();
      sweep(board, kernel);
    }
  }

  private void sweep(Board board, MoveKernel kernel) {
    Move move = new Move();
    Move best = new Move();
    double least = 0;
    IntList sites = new IntList();
    for (int index = 0; index < kernel.movableCount(); index++) {
      board.progress().checkpoint((double) index / kernel.movableCount(), "sweeping");
      int block = kernel.generator().movable(index);
      kernel.generator().sitesNear(block, board.span(), sites);
      for (int i = 0; i < sites.size(); i++) {
        int holder = board.occupancy().blockAt(sites.get(i));
        // A pair is tried from its lower block.
        if (holder != Occupancy.NONE && holder < block
            || !kernel.generator().relocate(move, block, sites.get(i))) {
          continue;
        }
        double delta = kernel.price(move);
        if (delta < least && this == FIRST) {
          kernel.make(move);
        } else if (delta < least) {
          least = delta;
          best.set(move);
        }
      }
    }
    if (least < 0) {
      kernel.improve(best);
    }
  }
}
