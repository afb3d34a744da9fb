package org.kilneda.place.anneal;

import java.util.SplittableRandom;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.RegionalMoves;

/**
 * Anneals a placement that is good already, by regions, in a number of moves that grows only as the
 * number of blocks does.
 */
public final class WarmAnnealer {

  private static final double TARGET_ACCEPTANCE = 0.2;
  private static final int UNCALIBRATED_RANGE = 3;

  /** A smaller design gets the moves of this many blocks, which take no time to speak of. */
  private static final int LEAST_BLOCKS = 500;

  /**
   * How an anneal spends its moves. Temperatures are in units of the cost of a mean net.
   *
   * @param steps how many temperatures there are, with a timing analysis before each
   * @param movesPerBlock at all of them together
   * @param hottest the first temperature, unless calibration finds a lower one
   * @param coolest the last temperature but for a final quench
   */
  public record Plan(int steps, double movesPerBlock, double hottest, double coolest) {

    /** Returns this plan for the default effort as it is, and otherwise shorter or longer. */
    public Plan at(Options options) {
      return switch (options.get(CommonOptions.EFFORT)) {
        case FAST -> new Plan(steps / 3, movesPerBlock / 5, hottest / 2, coolest);
        case DEFAULT -> this;
        case HIGH -> new Plan(3 * steps, 10 * movesPerBlock, 2 * hottest, coolest);
      };
    }
  }

  private final Objective objective;
  private final MoveKernel kernel;
  private final RegionalMoves moves;
  private final Options options;
  private final Progress progress;

  public WarmAnnealer(
      Objective objective, Options options, Progress progress, SplittableRandom random) {
    this.objective = objective;
    this.options = options;
    this.progress = progress;
    kernel = objective.kernel();
    int strips =
        options.find(PlaceOptions.REGIONS).orElseGet(() -> RegionalMoves.stripsFor(kernel));
    moves = new RegionalMoves(kernel, strips, Workers.of(options, progress), random);
  }

  /** Anneals, and runs {@code show} before each temperature. */
  public void anneal(Plan plan, Runnable show) {
    int nets = kernel.occupancy().nets().routedNetCount();
    if (nets == 0 || kernel.movableCount() == 0) {
      return;
    }
    objective.rebalance(0);
    double first = plan.hottest / nets;
    double last = plan.coolest / nets;
    double range = UNCALIBRATED_RANGE;
    if (options.get(PlaceOptions.CALIBRATION)) {
      EquilibriumPoint found = EquilibriumPoint.of(kernel, TARGET_ACCEPTANCE);

      first = Math.max(last, Math.min(first, found.temperature()));
      range = found.range();
    }
    int blocks = kernel.movableCount();
    long attempts =
        (long)
            Math.ceil(
                options
                    .find(PlaceOptions.INNER_NUM)
                    .map(innerNum -> innerNum * StrictMath.pow(blocks, 4.0 / 3))
                    .orElse(plan.movesPerBlock * Math.max(blocks, LEAST_BLOCKS) / plan.steps));
    for (int step = 0; step < plan.steps; step++) {
      double done = (double) step / Math.max(1, plan.steps - 1);
      progress.checkpoint(done, kernel.evaluated() + " moves");
      show.run();
      if (step > 0) {
        objective.rebalance(done);
      }
      double temperature = step == plan.steps - 1 ? 0 : first * StrictMath.pow(last / first, done);
      double accepted = moves.run(attempts, temperature, (int) Math.round(range));
      range = Math.max(1, range * (1 - TARGET_ACCEPTANCE + accepted));
      range = Math.min(range, kernel.occupancy().sites().device().width());
    }
  }
}
