package org.kilneda.place.anneal;

import java.util.SplittableRandom;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;
import org.kilneda.place.construct.RandomConstructor;
import org.kilneda.place.kernel.Occupancy;

/** A random start, then an adaptive anneal. */
public final class AnnealingPlacer implements Placer {

  /** Called by the service loader. */
  public AnnealingPlacer() {}

  @Override
  public String name() {
    return "anneal";
  }

  @Override
  public String description() {
    return "adaptive timing-driven simulated annealing from a random start";
  }

  @Override
  public PlacementResult place(PlacementProblem problem) {
    SplittableRandom random = new SplittableRandom(problem.options().get(CommonOptions.SEED));
    Occupancy occupancy = new Occupancy(problem.netlist(), problem.device(), problem.constraints());
    new RandomConstructor(occupancy, random).construct();
    long moves = new Annealer(problem, Schedule.of(problem.options()), occupancy, random).anneal();
    return new PlacementResult(occupancy.toPlacement(), moves);
  }
}
