package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.check.PlacementCheck;
import org.kilneda.core.device.Region;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.packing.Sketch;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;
import org.kilneda.place.anneal.WarmAnnealer;
import org.kilneda.place.construct.NearestSiteLegalizer;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.Occupancy;

/**
 * Places an edited design, after iPlace (Leong, MASc thesis, UBC 2006): untouched blocks go back
 * where they were, the new ones push them aside as far as is needed, and a cool anneal follows.
 *
 * <p>Unlike in the thesis, a few new blocks push nothing aside, and pads keep their sites. Also,
 * the anneal moves only the blocks that are new, displaced or beside those, so that most routes
 * stay valid. If that is much of the design anyway, room is made by global placement, which
 * distorts less than pushing does.
 */
public final class IncrementalPlacer implements Placer {

  private static final WarmAnnealer.Plan PLAN = new WarmAnnealer.Plan(10, 120, 0.3, 0.03);

  /** The share of the blocks that may be new or displaced before all are spread again. */
  private static final double MOST_DISTURBED = 0.35;

  /** Up to so many new blocks take free sites nearby, and leave all others alone. */
  private static final int FEW_BLOCKS = 8;

  private final EarlierRun earlier;

  public IncrementalPlacer(EarlierRun earlier) {
    this.earlier = earlier;
  }

  @Override
  public String name() {
    return "incremental";
  }

  @Override
  public String description() {
    return "keeps an earlier placement as far as an edit allows";
  }

  /** A packing without a sketch has been made afresh, and is placed afresh. */
  @Override
  public PlacementResult place(PlacementProblem problem) {
    Optional<Sketch> sketch = problem.netlist().packing().sketch();
    if (sketch.isEmpty()) {
      return new AnalyticPlacer().place(problem);
    }
    SplittableRandom random = new SplittableRandom(problem.options().get(CommonOptions.SEED));
    Occupancy occupancy = new Occupancy(problem.netlist(), problem.device(), problem.constraints());
    Homecoming homes = new Homecoming(earlier, occupancy, sketch.get());
    if (earlier.wasOn(problem.device()) && seatsWithoutPushing(homes, occupancy)) {
      if (blocksWhere(homes::isAtHome, occupancy).length == occupancy.blockCount()) {
        return new PlacementResult(occupancy.toPlacement(), 0);
      }
      Arrays.stream(blocksWhere(homes::isAtHome, occupancy)).forEach(occupancy::freeze);
      return Refinement.of(problem, occupancy, PLAN, random);
    }
    occupancy.clear();
    BlockSpreading spreading = new BlockSpreading(problem, occupancy, random);
    new NearestSiteLegalizer(occupancy, spreading.at(sketch.get())).legalize(random);
    int[] disturbed = blocksWhere(block -> !restoreSlot(occupancy, block, homes), occupancy);
    if (disturbed.length > MOST_DISTURBED * occupancy.blockCount()) {
      occupancy.clear();
      new NearestSiteLegalizer(occupancy, spreading.spreadFrom(sketch.get())).legalize(random);
    } else {
      freezeAwayFrom(disturbed, occupancy);
    }
    if (earlier.wasOn(problem.device())) {
      Arrays.stream(blocksWhere(occupancy::isPad, occupancy))
          .filter(pad -> bringHome(pad, occupancy, homes))
          .forEach(occupancy::freeze);
    }
    return Refinement.of(problem, occupancy, PLAN, random);
  }

  private static int[] blocksWhere(IntPredicate wanted, Occupancy occupancy) {
    return IntStream.range(0, occupancy.blockCount()).filter(wanted).toArray();
  }

  /** Returns whether few blocks need new sites, and free ones serve them legally. */
  private static boolean seatsWithoutPushing(Homecoming homes, Occupancy occupancy) {
    homes.seatAtHome();
    int homeless =
        blocksWhere(
                block -> occupancy.siteOf(block) == Occupancy.NONE && !occupancy.isPad(block),
                occupancy)
            .length;
    return homeless <= FEW_BLOCKS
        && homes.seatTheRest()
        && PlacementCheck.check(occupancy.toPlacement(), occupancy.constraints()).isEmpty();
  }

  /** Legalisation does not tell the slots of a tile apart, but a route does. */
  private static boolean restoreSlot(Occupancy occupancy, int block, Homecoming homes) {
    int home = homes.homeOf(block);
    return home != Occupancy.NONE
        && occupancy.sites().x(home) == occupancy.x(block)
        && occupancy.sites().y(home) == occupancy.y(block)
        && bringHome(block, occupancy, homes);
  }

  /**
   * Swaps a block with whatever has its earlier site if it can, and returns whether it is there.
   */
  private static boolean bringHome(int block, Occupancy occupancy, Homecoming homes) {
    int from = occupancy.siteOf(block);
    int to = homes.homeOf(block);
    if (to == from
        || to == Occupancy.NONE
        || occupancy.isInMacro(block)
        || !occupancy.allows(block, to)) {
      return to == from;
    }
    Move swap = new Move();
    swap.add(block, from, to);
    int holder = occupancy.blockAt(to);
    if (holder != Occupancy.NONE) {
      swap.add(holder, to, from);
    }
    if (holder == Occupancy.NONE
        || !occupancy.isInMacro(holder) && occupancy.allows(holder, from)) {
      occupancy.apply(swap);
    }
    return homes.isAtHome(block);
  }

  private static void freezeAwayFrom(int[] disturbed, Occupancy occupancy) {
    BitSet near = new BitSet();
    for (int block : disturbed) {
      int x = occupancy.x(block);
      int y = occupancy.y(block);
      near.or(occupancy.sites().within(Region.box(x - 1, y, x + 1, y)));
      near.or(occupancy.sites().within(Region.box(x, y - 1, x, y + 1)));
    }
    IntStream.range(0, occupancy.blockCount())
        .filter(block -> !near.get(occupancy.siteOf(block)))
        .forEach(occupancy::freeze);
  }
}
