package org.kilneda.place.classic.internal;

import org.kilneda.place.compose.Board;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;

/**
 * Fills sites one by one, each with the waiting block that costs least there. Waiting blocks are
 * stacked on one site, so the placement is not legal until {@link #finish}.
 */
public final class GreedyFill {
  private final Board board;
  private final MoveKernel kernel;
  private final Move move = new Move();

  public GreedyFill(Board board) {
    this.board = board;
    kernel = board.wireKernel();
  }

  /** Puts a block on a site, whoever else is there. */
  public void put(int block, int site) {
    priceOf(block, site);
    kernel.make(move);
  }

  /** Gives each block one of the first sites. */
  public void fill(int[] blocks, int[] sites) {
    int[] waiting = blocks.clone();
    for (int filled = 0; filled < waiting.length; filled++) {
      board.progress().checkpoint((double) filled / waiting.length, "filling sites");
      int cheapest = filled;
      double least = Double.POSITIVE_INFINITY;
      for (int i = filled; i < waiting.length; i++) {
        double price = priceOf(waiting[i], sites[filled]);
        if (price < least) {
          least = price;
          cheapest = i;
        }
      }
      put(waiting[cheapest], sites[filled]);
      waiting[cheapest] = waiting[filled];
    }
  }

  private double priceOf(int block, int site) {
    move.clear();
    move.add(block, board.occupancy().siteOf(block), site);
    return kernel.price(move);
  }

  /** Mends the record of who is on which site, once no two blocks share one. */
  public void finish() {
    board.occupancy().reseat(board.occupancy().seats());
  }
}
