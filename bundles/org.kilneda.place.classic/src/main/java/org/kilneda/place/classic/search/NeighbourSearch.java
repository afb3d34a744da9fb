package org.kilneda.place.classic.search;

import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveGenerator;
import org.kilneda.place.kernel.MoveKernel;

/**
 * Bao's immediate neighbourhood local search (MSc thesis, Guelph 2004). Block by block along the
 * columns, it tries the eight sites around, and if none gains, one anywhere. It ends with a sweep
 * that gains nothing.
 */
public final class NeighbourSearch implements Step {
  @Override
  public void apply(Board board) {
    MoveKernel kernel = board.wireKernel();
    MoveGenerator moves = kernel.generator();
    Move move = new Move();
    IntList near = new IntList();
    for (double before = Double.POSITIVE_INFINITY; kernel.cost() < before; ) {
      before = kernel.cost();
      board.progress().checkpoint(0, kernel.evaluated() + " moves");
      for (int block :
          IndexSort.of(
              IntStream.range(0, kernel.movableCount()).map(moves::movable),
              board.occupancy()::siteOf)) {
        moves.sitesNear(block, 1, near);
        boolean gained = false;
        for (int i = 0; i < near.size() && !gained; i++) {
          gained = moves.relocate(move, block, near.get(i)) && kernel.improve(move);
        }
        if (!gained && moves.proposeFor(block, move, board.span(), board.random())) {
          kernel.improve(move);
        }
      }
    }
  }
}
