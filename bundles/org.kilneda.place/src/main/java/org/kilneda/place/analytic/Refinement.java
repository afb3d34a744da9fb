package org.kilneda.place.analytic;

import java.util.SplittableRandom;
import org.kilneda.core.option.Options;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.anneal.Objective;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.anneal.WarmAnnealer;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.Occupancy;

/** What analytic placement does once the blocks are legal: a warm anneal, then matching. */
final class Refinement {

  private static final DirectedMoves.Mix AIMS = new DirectedMoves.Mix(0.1, 0.1, 0, 0.05);

  private Refinement() {}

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
    new WarmAnnealer(objective, options, problem.progress(), random)
        .anneal(plan.at(options), () -> problem.show(occupancy::toPlacement));
    if (options.get(PlaceOptions.MATCHING)) {
      new Matcher(objective.kernel()).sweep();
    }
    return new PlacementResult(occupancy.toPlacement(), objective.kernel().evaluated());
  }
}
