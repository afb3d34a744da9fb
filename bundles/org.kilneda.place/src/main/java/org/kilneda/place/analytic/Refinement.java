package org.kilneda.place.analytic;

import java.util.SplittableRandom;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.anneal.Objective;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.anneal.WarmAnnealer;
import org.kilneda.place.compose.Board;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.Occupancy;

/**
 * The detailed placement that follows legalisation in the analytic placer: a low-temperature
 * anneal, then bipartite matching.
 */
public final class Refinement {

  private static final DirectedMoves.Mix AIMS = new DirectedMoves.Mix(0.1, 0.1, 0, 0.05);

  private Refinement() {}

  /** Refines any legal placement by a low-temperature anneal and by matching. */
  public static void of(Board board) {
    Options options = board.options();
    refine(
        board.objective(Schedule.Weighting.DEFAULT.overriddenBy(options), AIMS.unlessOff(options)),
        AnalyticPlacer.WHOLE,
        options,
        board.progress(),
        board.random(),
        board::show);
  }

  static PlacementResult of(
      PlacementProblem problem,
      Occupancy occupancy,
      WarmAnnealer.Plan plan,
      SplittableRandom random) {
    Options options = problem.options();
    Objective objective =
        Objective.of(
            problem,
            occupancy,
            Schedule.Weighting.DEFAULT.overriddenBy(options),
            AIMS.unlessOff(options),
            random);
    refine(
        objective,
        plan,
        options,
        problem.progress(),
        random,
        () -> problem.show(occupancy::toPlacement));
    return new PlacementResult(occupancy.toPlacement(), objective.kernel().evaluated());
  }

  private static void refine(
      Objective objective,
      WarmAnnealer.Plan plan,
      Options options,
      Progress progress,
      SplittableRandom random,
      Runnable show) {
    new WarmAnnealer(objective, options, progress, random).anneal(plan.at(options), show);
    if (options.get(PlaceOptions.MATCHING)) {
      new MatchingRefiner(objective.kernel()).sweep();
    }
  }
}
