package org.kilneda.place.classic.search;

import java.util.function.Consumer;
import org.kilneda.place.classic.internal.BestPlacement;
import org.kilneda.place.compose.Board;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;

/**
 * Takes the best of some moves, even uphill, unless it is forbidden and would not beat the best
 * placement so far.
 */
final class TabuSearch {
  private static final int STEPS_PER_CHECKPOINT = 64;

  private final Board board;
  private final MoveKernel kernel;
  private final Memory memory;
  private final BestPlacement best;
  private final Move chosen = new Move();
  private double least;

  /** Which moves are forbidden for now. */
  interface Memory {
    boolean forbids(Move move);

    /** Learns of a move that is made. */
    void add(Move move);
  }

  TabuSearch(Board board, MoveKernel kernel, Memory memory) {
    this.board = board;
    this.kernel = kernel;
    this.memory = memory;
    best = new BestPlacement(board.occupancy(), kernel.cost());
  }

  /**
   * Searches until a number of steps in a row have found no new best, and leaves the best. The
   * kernel is then void.
   *
   * @param neighbourhood shows its argument the candidates of one step
   */
  void run(long patience, Consumer<Consumer<Move>> neighbourhood) {
    for (long step = 0, fruitless = 0; fruitless < patience; step++) {
      if (step % STEPS_PER_CHECKPOINT == 0) {
        board.progress().checkpoint((double) fruitless / patience, "tabu search");
      }
      fruitless = step(neighbourhood) ? 0 : fruitless + 1;
    }
    best.restore();
  }

  /** Returns whether the step has found a new best. */
  boolean step(Consumer<Consumer<Move>> neighbourhood) {
    least = Double.POSITIVE_INFINITY;
    neighbourhood.accept(this::consider);
    if (least == Double.POSITIVE_INFINITY) {
      return false;
    }
    kernel.price(chosen);
    kernel.make(chosen);
    memory.add(chosen);
    return best.isBeatenBy(kernel.cost());
  }

  private void consider(Move move) {
    double delta = kernel.price(move);
    if (delta < least && (!memory.forbids(move) || kernel.cost() + delta < best.cost())) {
      least = delta;
      chosen.set(move);
    }
  }
}
