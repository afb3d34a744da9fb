package org.kilneda.place.analytic;

import java.util.SplittableRandom;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.placement.Placement;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;
import org.kilneda.place.anneal.WarmAnnealer;
import org.kilneda.place.construct.NearestSiteLegalizer;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/**
 * Global placement, legalisation, a warm anneal and matching. A packing that was made for a
 * placement brings that with it, and global placement then starts from there, or is not needed.
 */
public final class AnalyticPlacer implements Placer {

  private static final WarmAnnealer.Plan DRAFT = new WarmAnnealer.Plan(10, 120, 0.3, 0.03);
  private static final WarmAnnealer.Plan FINISH = new WarmAnnealer.Plan(21, 200, 0.3, 0.03);
  static final WarmAnnealer.Plan WHOLE = new WarmAnnealer.Plan(30, 400, 0.3, 0.03);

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
    boolean isDrafted =
        !problem.constraints().confinesBlocks()
            && problem.variation().isEmpty()
            && problem
                .netlist()
                .packing()
                .sketch()
                .filter(sketch -> sketch.isOnTilesOf(problem.device()))
                .isPresent();
    return place(problem, isDrafted ? FINISH : WHOLE);
  }

  /** Places analytically with only a short anneal, for a placement that other steps will refine. */
  public Placement draft(PlacementProblem problem) {
    return place(problem, DRAFT).placement();
  }

  private static PlacementResult place(PlacementProblem problem, WarmAnnealer.Plan plan) {
    SplittableRandom random = new SplittableRandom(problem.options().get(CommonOptions.SEED));
    Occupancy occupancy = new Occupancy(problem.netlist(), problem.device(), problem.constraints());
    Targets targets =
        new BlockSpreading(problem, occupancy, random)
            .targets(problem.netlist().packing().sketch());
    new NearestSiteLegalizer(occupancy, targets).legalize(random);
    return Refinement.of(problem, occupancy, plan, random);
  }
}
