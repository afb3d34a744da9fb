package org.kilneda.place.classic.anneal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import org.kilneda.place.anneal.Annealer;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.classic.internal.MoveBudget;
import org.kilneda.place.compose.Board;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;

/**
 * Variants of the textbook anneal, one for each publication. They differ in the initial
 * temperature, the initial range limit and the number of moves.
 */
public final class Anneals {
  private static final double EVEN_TRADEOFF = 0.5;

  /** At this temperature, a rise of the cost by a thousandth passes once in a thousand times. */
  private static final double COOL = 1.0 / 6907;

  /** At this temperature, a rise of the cost by 5 % passes once in ten times. */
  private static final double PROBE = 0.0217;

  private static final double PROBE_DIVISOR = 120;
  private static final int MAX_QUENCH_ROUNDS = 100;
  private static final double LEAST_QUENCH_GAIN = 0.01;

  private Anneals() {}

  /** Returns the textbook's schedule with a source's moves at each temperature. */
  public static Schedule scheduleOf(Board board, double innerNum) {
    return Schedule.textbook(
        board.options(), MoveBudget.innerNum(board.options(), innerNum), EVEN_TRADEOFF);
  }

  /** Anneals as Betz and Rose (FPL 1997) do, at the effort of their paper. */
  public static void textbook(Board board) {
    board.annealer(scheduleOf(board, 10)).anneal();
  }

  /**
   * Runs the low-temperature anneal that is the last stage of QPF and TQPF (Xu, MASc thesis,
   * Windsor 2005).
   */
  public static void cool(Board board) {
    board.annealer(scheduleOf(board, 4)).annealFrom(COOL, board.span() / 5.0);
  }

  /** Anneals from a probed temperature, as Agashiwala (MS thesis, Minnesota 2015) does. */
  public static void probed(Board board) {
    Annealer annealer =
        board.annealer(
            Schedule.textbook(board.options(), MoveBudget.innerNum(board.options(), 10), 0.75));
    int range = board.span() / 2;
    double temperature = probe(annealer.kernelAt(range), range, board.random());
    board.note(
        "first_acceptance",
        acceptance(
            annealer.kernelAt(range).sample(board.occupancy().blockCount(), range), temperature));
    annealer.annealFrom(temperature, range);
  }

  /**
   * Returns a temperature from the mean cost over a hot move for each block, all of which are then
   * undone.
   */
  public static double probe(MoveKernel kernel, int range, SplittableRandom random) {
    int[] seats = kernel.occupancy().seats();
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    Move move = new Move();
    for (int i = 0; i < seats.length; i++) {
      if (kernel.generator().propose(move, range, random) && kernel.offer(move, PROBE)) {
        costs.accept(kernel.cost());
      }
    }
    kernel.reseat(seats);
    return PROBE * costs.getAverage() / PROBE_DIVISOR;
  }

  private static double acceptance(double[] deltas, double temperature) {
    return Arrays.stream(deltas)
        .map(delta -> delta <= 0 ? 1 : StrictMath.exp(-delta / temperature))
        .average()
        .orElse(0);
  }

  /**
   * Anneals from a warm start, as on the flat level of Du's hierarchy (MSc thesis, Guelph 2004).
   */
  public static void warm(Board board) {
    Schedule schedule = scheduleOf(board, 5);
    Annealer annealer = board.annealer(schedule);
    WarmStart start = WarmStart.of(board, annealer, schedule);
    board.note("start_cost", board.wirelength());
    board.note("start_temperature", start.temperature() * board.wirelength());
    board.note("start_range", start.range());
    annealer.annealFrom(start.temperature(), start.range());
  }

  /**
   * Runs Feld's refinement (PhD thesis, Cologne 2016): rounds at zero temperature, until one gains
   * little.
   */
  public static void quench(Board board) {
    Schedule schedule = scheduleOf(board, 1);
    Annealer annealer = board.annealer(schedule);
    double range = board.span();
    for (int round = 0; round < MAX_QUENCH_ROUNDS; round++) {
      board.progress().checkpoint(1 / range, "round " + round);
      board.show();
      MoveKernel kernel = annealer.kernelAt(range);
      double before = kernel.cost();
      double accepted = kernel.run(MoveBudget.moves(board, 1), 0, (int) range);
      if (kernel.cost() >= (1 - LEAST_QUENCH_GAIN) * before) {
        return;
      }
      range = schedule.nextRange(range, accepted, board.span());
    }
  }
}
