package org.kilneda.place.analytic;

import java.util.SplittableRandom;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.placement.Placement;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;
import org.kilneda.place.anneal.Objective;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.anneal.WarmAnnealer;
import org.kilneda.place.construct.NearestSiteLegalizer;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.Occupancy;

/**
 * Global placement, legalisation, a warm anneal and matching. A packing that was made for a
 * placement brings that with it, and the first two steps then start from there, or are not needed.
 */
public final class AnalyticPlacer implements Placer {

  private static final int DRAFT_STEPS = 16;
  private static final double DRAFT_MOVES = 200;
  private static final double DRAFT_HOTTEST = 0.3;
  private static final int STEPS = 30;
  private static final double MOVES = 400;
  private static final double HOTTEST = 0.3;
  private static final double COOLEST = 0.03;
  private static final double TRADEOFF = 0.3;
  private static final double FIRST_EXPONENT = 12;
  private static final double LAST_EXPONENT = 24;
  private static final double MEMORY = 0.8;
  private static final double MEDIAN = 0.1;
  private static final double CENTROID = 0.1;
  private static final double CRITICAL = 0.05;

  /** Called by the service loader. */
  public AnalyticPlacer() {}

  @Override
  public String name() {
    return "analytic";
  }

  @Override
  public String description() {
    return "timing-driven electrostatic placement, then a warm anneal with directed moves";
  }

  @Override
  public PlacementResult place(PlacementProblem problem) {
    return place(problem, new WarmAnnealer.Plan(STEPS, MOVES, HOTTEST, COOLEST));
  }

  /** Does the same with a short anneal, for a placement that other steps will go on with. */
  public Placement draft(PlacementProblem problem) {
    return place(problem, new WarmAnnealer.Plan(DRAFT_STEPS, DRAFT_MOVES, DRAFT_HOTTEST, COOLEST))
        .placement();
  }

  private PlacementResult place(PlacementProblem problem, WarmAnnealer.Plan plan) {
    Options options = problem.options();
    SplittableRandom random = new SplittableRandom(options.get(CommonOptions.SEED));
    Occupancy occupancy = new Occupancy(problem.netlist(), problem.device(), problem.constraints());
    new NearestSiteLegalizer(
            occupancy,
            new BlockSpreading(problem, occupancy, random)
                .targets(problem.netlist().packing().sketch()))
        .legalize(random);

    DirectedMoves.Mix mix =
        options.get(PlaceOptions.DIRECTED_MOVES)
            ? new DirectedMoves.Mix(MEDIAN, CENTROID, 0, CRITICAL)
            : DirectedMoves.Mix.NONE;
    Objective objective =
        Objective.of(
            problem,
            occupancy,
            new Schedule.Weighting(TRADEOFF, FIRST_EXPONENT, LAST_EXPONENT, MEMORY)
                .overriddenBy(options),
            mix,
            random);
    new WarmAnnealer(objective, options, problem.progress(), random)
        .anneal(plan.at(options), () -> problem.show(occupancy::toPlacement));
    if (options.get(PlaceOptions.MATCHING)) {
      new Matcher(objective.kernel()).sweep();
    }
    return new PlacementResult(occupancy.toPlacement(), objective.kernel().evaluated());
  }
}
