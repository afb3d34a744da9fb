package org.kilneda.place.anneal;

import java.util.SplittableRandom;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;

/**
 * The adaptive, timing-driven anneal of Betz and Rose (FPL 1997) and of Marquardt, Betz and Rose
 * (FPGA 2000). It takes a legal placement and leaves a better one.
 *
 * <p>The range of a move shrinks to keep a fixed share of the moves accepted, and as it shrinks the
 * weights concentrate on the most critical connections. The default {@link Schedule} departs from
 * the papers: it skips the hottest and coldest temperatures, makes longer moves, and gives a
 * smaller share to delay but spends it on fewer connections.
 */
public final class Annealer {
  private static final int MIN_MOVES = 1000;
  private static final int REFINING_RANGE = 4;
  private static final int MOVES_PER_CHECKPOINT = 1 << 18;

  private final Progress progress;
  private final Runnable show;
  private final Schedule schedule;
  private final Occupancy occupancy;
  private final Objective objective;
  private final MoveKernel kernel;
  private final double maxRange;
  private double range;

  public Annealer(
      PlacementProblem problem, Schedule schedule, Occupancy occupancy, SplittableRandom random) {
    this(
        Objective.of(problem, occupancy, schedule.weighting(), DirectedMoves.Mix.NONE, random),
        schedule,
        problem.progress(),
        () -> problem.show(occupancy::toPlacement));
  }

  /** Anneals by any objective, and runs {@code show} before each temperature. */
  public Annealer(Objective objective, Schedule schedule, Progress progress, Runnable show) {
    this.objective = objective;
    this.schedule = schedule;
    this.progress = progress;
    this.show = show;
    kernel = objective.kernel();
    occupancy = kernel.occupancy();
    maxRange =
        Math.max(
            2, Math.max(occupancy.sites().device().width(), occupancy.sites().device().height()));
    range = maxRange;
  }

  /** Anneals, and returns the number of moves evaluated. */
  public long anneal() {
    return routedNets() == 0 ? 0 : coolFrom(schedule.startFactor() * costDeviation());
  }

  /**
   * Anneals from a low temperature with short moves, which keeps the placement's overall structure,
   * and returns the number of moves evaluated.
   */
  public long refine() {
    range = Math.min(maxRange, REFINING_RANGE);
    return routedNets() == 0 ? 0 : coolFrom(schedule.startFactor() / routedNets());
  }

  /**
   * Anneals from a given temperature, relative to a total cost of 1, and a range limit in tiles.
   * Returns the number of moves evaluated.
   */
  public long annealFrom(double temperature, double firstRange) {
    range = Math.max(1, Math.min(maxRange, firstRange));
    return routedNets() == 0 ? 0 : coolFrom(temperature);
  }

  /**
   * Returns the kernel, with the cost as it would be at a range, for probes of a first temperature.
   */
  public MoveKernel kernelAt(double probedRange) {
    range = Math.max(1, Math.min(maxRange, probedRange));
    rebalance();
    return kernel;
  }

  /** Returns where {@link #anneal} would start, and leaves the placement as it is. */
  public double hottest() {
    int[] seats = occupancy.seats();
    range = maxRange;
    double temperature = schedule.startFactor() * costDeviation();
    kernel.reseat(seats);
    return temperature;
  }

  private long coolFrom(double first) {
    double scale = StrictMath.pow(occupancy.blockCount(), 4.0 / 3);
    long moves = Math.max(MIN_MOVES, Math.round(schedule.innerNum() * scale));
    double last = schedule.stopFactor() / routedNets();
    for (double temperature = first; temperature >= last; ) {
      double done = Math.log(first / temperature) / Math.log(first / last);
      double accepted = runAt(temperature, moves, done);
      range = schedule.nextRange(range, accepted, maxRange);
      temperature *= schedule.cooling(accepted);
    }
    runAt(0, moves, 1);
    return kernel.evaluated();
  }

  private int routedNets() {
    return occupancy.nets().routedNetCount();
  }

  /** Returns the standard deviation of the cost over a random walk. */
  private double costDeviation() {
    rebalance();
    int samples = Math.max(MIN_MOVES, occupancy.blockCount());
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < samples; i++) {
      kernel.run(1, Double.POSITIVE_INFINITY, (int) range);
      sum += kernel.cost();
      squares += kernel.cost() * kernel.cost();
    }
    return Math.sqrt(Math.max(0, (squares - sum * sum / samples) / (samples - 1)));
  }

  private double runAt(double temperature, long moves, double done) {
    show.run();
    rebalance();
    double accepted = 0;
    for (long left = moves; left > 0; left -= MOVES_PER_CHECKPOINT) {
      progress.checkpoint(done, kernel.evaluated() + " moves");
      long batch = Math.min(left, MOVES_PER_CHECKPOINT);
      accepted += batch * kernel.run(batch, temperature, (int) range);
    }
    return accepted / moves;
  }

  private void rebalance() {
    objective.rebalance(1 - (range - 1) / (maxRange - 1));
  }
}
