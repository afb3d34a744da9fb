package org.kilneda.place.analytic;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.check.PlacementCheck;
import org.kilneda.core.device.Region;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.placement.Placement;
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
 * <p>Unlike in the thesis, the anneal moves only the blocks that are new, displaced or beside
 * those, so that most routes stay valid. If that is much of the design anyway, room is made by
 * global placement, which distorts less than pushing does.
 */
public final class IncrementalPlacer implements Placer {

  private static final WarmAnnealer.Plan PLAN = new WarmAnnealer.Plan(10, 120, 0.3, 0.03);

  /** The share of the blocks that may be new or displaced before all are spread again. */
  private static final double MOST_DISTURBED = 0.35;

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
    Optional<Placement> same = restored(problem);
    if (same.isPresent()) {
      return new PlacementResult(same.get(), 0);
    }
    SplittableRandom random = new SplittableRandom(problem.options().get(CommonOptions.SEED));
    Occupancy occupancy = new Occupancy(problem.netlist(), problem.device(), problem.constraints());
    BlockSpreading spreading = new BlockSpreading(problem, occupancy, random);
    new NearestSiteLegalizer(occupancy, spreading.at(sketch.get())).legalize(random);
    IntStream.range(0, occupancy.blockCount()).forEach(block -> restoreSlot(occupancy, block));
    Placement pushed = occupancy.toPlacement();
    int[] disturbed =
        IntStream.range(0, occupancy.blockCount())
            .filter(block -> !earlier.stays(pushed, block))
            .toArray();
    if (disturbed.length > MOST_DISTURBED * occupancy.blockCount()) {
      occupancy.clear();
      new NearestSiteLegalizer(occupancy, spreading.spreadFrom(sketch.get())).legalize(random);
    } else {
      freezeAwayFrom(disturbed, occupancy);
    }
    return Refinement.of(problem, occupancy, PLAN, random);
  }

  /** Returns the earlier placement, if it has every block and is still legal. */
  private Optional<Placement> restored(PlacementProblem problem) {
    List<EarlierRun.Site> sites =
        problem.netlist().packing().clusters().stream()
            .map(earlier.intact()::get)
            .filter(Objects::nonNull)
            .toList();
    if (sites.size() < problem.netlist().blockCount() || !earlier.wasOn(problem.device())) {
      return Optional.empty();
    }
    return Optional.of(
            new Placement(
                problem.netlist(),
                problem.device(),
                sites.stream().mapToInt(EarlierRun.Site::x).toArray(),
                sites.stream().mapToInt(EarlierRun.Site::y).toArray(),
                sites.stream().mapToInt(EarlierRun.Site::slot).toArray()))
        .filter(placement -> PlacementCheck.check(placement, problem.constraints()).isEmpty());
  }

  /** Legalisation does not tell the slots of a tile apart, but a route does. */
  private void restoreSlot(Occupancy occupancy, int block) {
    EarlierRun.Site old = earlier.intact().get(occupancy.netlist().packing().cluster(block));
    if (old == null || old.x() != occupancy.x(block) || old.y() != occupancy.y(block)) {
      return;
    }
    int from = occupancy.siteOf(block);
    int to = occupancy.sites().at(old.x(), old.y(), old.slot());
    if (to == from || occupancy.isInMacro(block) || !occupancy.allows(block, to)) {
      return;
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
