import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;
import org.kilneda.place.construct.RandomConstructor;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.WirelengthCost;

/**
 * Starts at random, and takes every move that saves wire, at a shrinking range. It is made of
 * Kiln's own parts, so it obeys carry chains and directives.
 */
public final class QuenchPlacer implements Placer {
  private static final long MOVES_PER_BLOCK = 200;

  @Override
  public String name() {
    return "quench";
  }

  @Override
  public String description() {
    return "greedy moves from a random start";
  }

  @Override
  public PlacementResult place(PlacementProblem problem) {
    SplittableRandom random = new SplittableRandom(problem.options().get(CommonOptions.SEED));
    Occupancy occupancy = new Occupancy(problem.netlist(), problem.device(), problem.constraints());
    new RandomConstructor(occupancy, random).construct();

    MoveKernel kernel = new MoveKernel(occupancy, List.of(new WirelengthCost(occupancy)), random);
    kernel.normalize(0, 1);
    for (int range = problem.device().width(); range >= 1; range /= 2) {
      problem.progress().checkpoint(1.0 / range, "range " + range);
      kernel.run(MOVES_PER_BLOCK * kernel.movableCount(), 0, range);
    }
    return new PlacementResult(occupancy.toPlacement(), kernel.evaluated());
  }
}
