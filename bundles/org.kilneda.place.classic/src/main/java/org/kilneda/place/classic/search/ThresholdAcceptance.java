package org.kilneda.place.classic.search;

import java.util.SplittableRandom;
import org.kilneda.place.classic.internal.BestPlacement;
import org.kilneda.place.classic.internal.MoveBudget;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveGenerator;
import org.kilneda.place.kernel.MoveKernel;

/**
 * The refinement of UFRGSPlace (Puget, master's thesis, UFRGS 2018). Two random blocks swap or, one
 * time in ten, one goes to a random free site. The move stays unless it costs more than a
 * threshold, which falls evenly.
 *
 * <p>The thesis gives no schedule. This one goes from a third of the cost of a mean net to a
 * hundredth of it.
 */
public final class ThresholdAcceptance implements Step {
  private static final double FIRST = 0.3;
  private static final double LAST = 0.01;
  private static final int ROUNDS = 50;
  private static final double VACANCY_SHARE = 0.1;

  @Override
  public void apply(Board board) {
    MoveKernel kernel = board.wireKernel();
    BestPlacement best = new BestPlacement(board.occupancy(), kernel.cost());
    double meanNet = kernel.cost() / Math.max(1, board.nets().routedNetCount());
    long moves = kernel.movableCount() == 0 ? 0 : MoveBudget.moves(board, 4);
    Move move = new Move();
    for (int round = 0; round < ROUNDS; round++) {
      double done = round / (ROUNDS - 1.0);
      board.progress().checkpoint(done, kernel.evaluated() + " moves");
      board.show();
      double threshold = meanNet * FIRST * StrictMath.pow(LAST / FIRST, done);
      for (long i = 0; i < moves; i++) {
        if (propose(board, kernel, move) && kernel.price(move) <= threshold) {
          kernel.make(move);
        }
      }
      best.isBeatenBy(kernel.cost());
    }
    best.restore();
  }

  private static boolean propose(Board board, MoveKernel kernel, Move move) {
    SplittableRandom random = board.random();
    MoveGenerator moves = kernel.generator();
    if (random.nextDouble() < VACANCY_SHARE) {
      return moves.propose(move, board.span(), random) && !move.isSwap();
    }
    int other = moves.movable(random.nextInt(kernel.movableCount()));
    return moves.relocate(
        move,
        moves.movable(random.nextInt(kernel.movableCount())),
        board.occupancy().siteOf(other));
  }
}
