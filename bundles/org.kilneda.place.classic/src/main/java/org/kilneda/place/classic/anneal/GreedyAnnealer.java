package org.kilneda.place.classic.anneal;

import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.BestPlacement;
import org.kilneda.place.classic.internal.MoveBudget;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.WirelengthCost;

/**
 * Du's greedy simulated annealing (MSc thesis, Guelph 2004). It takes every move that gains, and
 * after a number of failures in a row the least harmful of them. That number grows, and the range
 * shrinks, whenever a round ends no lower than the best before it.
 *
 * <p>The thesis does not say how the two are rounded, and most choices never end. Here both stay
 * real.
 *
 * @param innerNum the moves of a round, in units of blocks^(4/3)
 */
public record GreedyAnnealer(double innerNum) implements Step {
  private static final int PATIENCE = 5;
  private static final double EARLY_TOLERANCE = 10;
  private static final int LARGE_NET_SHARE = 10;
  private static final int MOVES_PER_CHECKPOINT = 1 << 18;

  @Override
  public void apply(Board board) {
    MoveKernel kernel = kernelOf(board);
    BestPlacement best = new BestPlacement(board.occupancy(), kernel.cost());
    Climber climber = new Climber(kernel);
    Move move = new Move();
    double tolerance = 2;
    double range = board.span();
    for (int fruitless = 0; fruitless < PATIENCE; ) {
      board.show();
      for (long i = 0, moves = MoveBudget.moves(board, innerNum); i < moves; i++) {
        if (i % MOVES_PER_CHECKPOINT == 0) {
          board.progress().checkpoint(1 / range, kernel.evaluated() + " moves");
        }
        if (kernel.generator().propose(move, (int) range, board.random())) {
          climber.offer(move, tolerance);
        }
      }
      if (best.isBeatenBy(kernel.cost())) {
        fruitless = 0;
      } else if (tolerance <= EARLY_TOLERANCE) {
        tolerance *= 1.5;
      } else {
        fruitless += range == 1 ? 1 : 0;
        tolerance *= range == 1 ? 1.3 : 1.05;
        range = Math.max(1, 0.9 * range);
      }
    }
    best.restore();
  }

  private static MoveKernel kernelOf(Board board) {
    int mostSinks =
        board.options().get(ClassicOptions.LARGE_NETS)
            ? Integer.MAX_VALUE
            : board.occupancy().blockCount() / LARGE_NET_SHARE;
    return board.kernelOf(
        new WirelengthCost(
            board.occupancy(),
            net -> board.nets().sinkCount(net) > mostSinks ? 0 : board.crossingFactor(net)),
        1);
  }

  /**
   * The rule of acceptance. No move is made while it waits, so the one that it remembers stays
   * legal.
   */
  static final class Climber {
    private final MoveKernel kernel;
    private final Move leastHarmful = new Move();
    private double leastHarm = Double.POSITIVE_INFINITY;
    private int failures;

    Climber(MoveKernel kernel) {
      this.kernel = kernel;
    }

    void offer(Move move, double tolerance) {
      double delta = kernel.price(move);
      if (delta < 0) {
        make(move);
        return;
      }
      if (delta < leastHarm) {
        leastHarm = delta;
        leastHarmful.set(move);
      }
      if (++failures >= tolerance) {
        kernel.price(leastHarmful);
        make(leastHarmful);
      }
    }

    private void make(Move priced) {
      kernel.make(priced);
      failures = 0;
      leastHarm = Double.POSITIVE_INFINITY;
    }
  }
}
