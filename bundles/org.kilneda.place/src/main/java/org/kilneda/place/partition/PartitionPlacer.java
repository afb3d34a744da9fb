package org.kilneda.place.partition;

import java.util.SplittableRandom;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;
import org.kilneda.place.anneal.Annealer;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.construct.NearestSiteLegalizer;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/**
 * PPFF, by Maidee, Ababei and Bazargan (DAC 2003): timing-driven recursive bisection, legalisation,
 * and a cool anneal.
 */
public final class PartitionPlacer implements Placer {
  /** Called by the service loader. */
  public PartitionPlacer() {}

  @Override
  public String name() {
    return "partition";
  }

  @Override
  public String description() {
    return "timing-driven recursive bisection with alignment (PPFF), then a cool anneal";
  }

  @Override
  public PlacementResult place(PlacementProblem problem) {
    SplittableRandom random = new SplittableRandom(problem.options().get(CommonOptions.SEED));
    Occupancy occupancy = new Occupancy(problem.netlist(), problem.device(), problem.constraints());
    Targets targets = new RecursiveBisection(problem, occupancy, random).run();
    new NearestSiteLegalizer(occupancy, targets).legalize(random);
    long moves =
        new Annealer(problem, Schedule.cool(problem.options()), occupancy, random).refine();
    return new PlacementResult(occupancy.toPlacement(), moves);
  }
}
