package org.kilneda.place.classic.anneal;

import org.kilneda.place.anneal.Annealer;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.compose.Board;

/**
 * The point of the textbook schedule at which a placement is in equilibrium, after Du (MSc thesis,
 * Guelph 2004). The schedule is walked with moves that are judged but not made, until those that
 * pass no longer add up to a loss.
 */
public record WarmStart(double temperature, double range) {
  /** Fewer trials than this say little of a small design. */
  private static final int LEAST_TRIALS = 1000;

  /** Leaves the placement as it is. */
  public static WarmStart of(Board board, Annealer annealer, Schedule schedule) {
    double temperature = annealer.hottest();
    double range = board.span();
    int trials = Math.max(LEAST_TRIALS, board.occupancy().blockCount());
    while (true) {
      board.progress().checkpoint(0, "calibrating");
      double[] deltas = annealer.kernelAt(range).sample(trials, (int) range);
      double drift = 0;
      int passed = 0;
      for (double delta : deltas) {
        if (delta <= 0 || board.random().nextDouble() < StrictMath.exp(-delta / temperature)) {
          drift += delta;
          passed++;
        }
      }
      if (drift <= 0) {
        return new WarmStart(temperature, range);
      }
      double accepted = (double) passed / deltas.length;
      temperature *= schedule.cooling(accepted);
      range = schedule.nextRange(range, accepted, board.span());
    }
  }
}
