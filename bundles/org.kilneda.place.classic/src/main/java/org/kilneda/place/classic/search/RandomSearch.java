package org.kilneda.place.classic.search;

import org.kilneda.place.classic.internal.MoveBudget;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;

/** A fixed number of random swaps, of which those that gain are kept. */
public enum RandomSearch implements Step {
  /** Over the whole device (Du, MSc thesis, Guelph 2004). */
  EVERYWHERE,
  /**
   * In a window that shrinks evenly on a logarithmic scale: Bao's simple local search (MSc thesis,
   * Guelph 2004).
   */
  SHRINKING;

  private static final int ROUNDS = 50;

  @Override
  public void apply(Board board) {
    MoveKernel kernel = board.wireKernel();
    long moves = MoveBudget.moves(board, 10) / ROUNDS + 1;
    Move move = new Move();
    for (int round = 0; round < ROUNDS; round++) {
      double done = round / (ROUNDS - 1.0);
      board.progress().checkpoint(done, kernel.evaluated() + " moves");
      int range =
          this == SHRINKING
              ? (int) Math.round(StrictMath.pow(board.span(), 1 - done))
              : board.span();
      for (long i = 0; i < moves; i++) {
        if (kernel.generator().propose(move, range, board.random())) {
          kernel.improve(move);
        }
      }
    }
  }
}
