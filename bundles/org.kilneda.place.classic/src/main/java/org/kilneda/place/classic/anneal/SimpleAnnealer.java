package org.kilneda.place.classic.anneal;

import org.kilneda.place.classic.internal.MoveBudget;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.MoveKernel;

/**
 * Bao's anneal (MSc thesis, Guelph 2004): it starts where most moves pass, cools evenly, and never
 * limits their range.
 */
public final class SimpleAnnealer implements Step {
  private static final double FIRST_ACCEPTANCE = 0.8;
  private static final double COOLING = 0.96;
  private static final double STOP_FACTOR = 0.005;

  @Override
  public void apply(Board board) {
    MoveKernel kernel = board.wireKernel();
    int nets = board.nets().routedNetCount();
    if (nets == 0) {
      return;
    }
    long moves = MoveBudget.moves(board, 1);
    double temperature = 10 * kernel.cost() / nets;
    // No temperature helps where no move is legal, or once it is above the whole cost.
    while (temperature < kernel.cost()
        && kernel.run(moves, temperature, board.span()) <= FIRST_ACCEPTANCE) {
      temperature *= 2;
    }
    for (; temperature >= STOP_FACTOR * kernel.cost() / nets; temperature *= COOLING) {
      board.show();
      double accepted = kernel.run(moves, temperature, board.span());
      board.progress().checkpoint(1 - accepted, kernel.evaluated() + " moves");
    }
  }
}
