package org.kilneda.place.classic.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.kilneda.core.option.Options;
import org.kilneda.core.statistics.Student;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;

/**
 * Keeps the best of several runs, after Feld (PhD thesis, Cologne 2016).
 *
 * @param confidence if present, the runs end once the best lies below the confidence interval of
 *     their mean
 */
public record BestOfRuns(int maxRuns, Optional<Double> confidence) {
  public static final int USUAL_RUNS = 10;

  public static BestOfRuns of(Options options, int usualRuns) {
    return new BestOfRuns(
        options.find(ClassicOptions.RUNS).orElse(usualRuns),
        options.find(ClassicOptions.CONFIDENCE));
  }

  /**
   * Returns a step that repeats a pair of steps, and keeps the placement with the least wirelength.
   */
  public static Step bestOf(Step start, Step refinement) {
    return board ->
        of(board.options(), USUAL_RUNS)
            .keepBest(
                board,
                () -> {
                  board.scatter();
                  start.apply(board);
                  refinement.apply(board);
                  return board.wirelength();
                });
  }

  /** Leaves the best placement on the board. A run returns the cost of what it has put there. */
  public void keepBest(Board board, DoubleSupplier run) {
    BestPlacement best = new BestPlacement(board.occupancy(), Double.POSITIVE_INFINITY);
    double[] costs = {};
    while (costs.length < maxRuns && !isSettled(costs, best.cost())) {
      costs = Arrays.copyOf(costs, costs.length + 1);
      costs[costs.length - 1] = run.getAsDouble();
      best.isBeatenBy(costs[costs.length - 1]);
    }
    board.occupancy().thaw();
    best.restore();
    board.note("runs", costs.length);
  }

  private boolean isSettled(double[] costs, double best) {
    return confidence.isPresent()
        && costs.length > 1
        && best
            < Arrays.stream(costs).average().orElseThrow()
                - Student.marginOf(costs, confidence.get());
  }
}
