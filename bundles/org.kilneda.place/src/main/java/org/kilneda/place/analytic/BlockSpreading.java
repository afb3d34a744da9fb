package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kilneda.core.device.Region;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.placement.FloatingGroup;
import org.kilneda.core.placement.Macro;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/** Global placement of whole blocks, under their directives. A rigid group is one cell. */
final class BlockSpreading {

  private final Occupancy occupancy;
  private final Cells cells;
  private final Supplier<GlobalPlacer> placer;

  BlockSpreading(PlacementProblem problem, Occupancy occupancy, SplittableRandom random) {
    this.occupancy = occupancy;
    BitSet[] usable = occupancy.usableSites();
    cells = cellsOf(usable);
    BlockNetlist netlist = problem.netlist();
    placer =
        () ->
            new GlobalPlacer(
                    netlist,
                    netlist::costFactor,
                    cells,
                    DensityModel.of(occupancy.sites(), usable, cells, random),
                    problem.options(),
                    problem.progress(),
                    random)
                .timedBy(
                    DelayEstimate.of(problem),
                    Schedule.Weighting.BROAD.overriddenBy(problem.options()))
                .correctedBy(
                    bodies ->
                        problem.constraints().floating().forEach(group -> gather(group, bodies)));
  }

  private Cells cellsOf(BitSet[] usable) {
    int[] leaders =
        IntStream.range(0, occupancy.blockCount()).filter(occupancy::isLeader).toArray();
    Cells made =
        new Cells(
            new int[occupancy.blockCount()],
            Arrays.stream(leaders).map(occupancy::typeOf).toArray(),
            new float[leaders.length],
            new Region.Rectangle[leaders.length]);
    Map<BitSet, Optional<Region.Rectangle>> boxes = new IdentityHashMap<>();
    for (int cell = 0; cell < leaders.length; cell++) {
      for (Macro.Member member : occupancy.rigidGroupOf(leaders[cell])) {
        made.cellOf()[member.block()] = cell;
        made.area()[cell]++;
        BitSet all = usable[occupancy.typeOf(member.block())];
        made.bounds()[cell] =
            boxes
                .computeIfAbsent(
                    occupancy.allowedSites(member.block()),
                    allowed ->
                        allowed.equals(all) || allowed.isEmpty()
                            ? Optional.empty()
                            : Optional.of(occupancy.sites().around(allowed.stream())))
                .orElse(made.bounds()[cell]);
      }
    }
    return made;
  }

  /** Keeps the blocks of a floating region in a box of its size around their middle. */
  private void gather(FloatingGroup group, NesterovPoints bodies) {
    int[] members = Arrays.stream(group.blocks()).map(block -> cells.cellOf()[block]).toArray();
    float x = (float) Arrays.stream(members).mapToDouble(bodies::x).average().orElse(0);
    float y = (float) Arrays.stream(members).mapToDouble(bodies::y).average().orElse(0);
    float reachX = (group.width() - 1) / 2f;
    float reachY = (group.height() - 1) / 2f;
    for (int cell : members) {
      bodies.confine(cell, x - reachX, y - reachY, x + reachX, y + reachY);
    }
  }

  /**
   * Returns where each block should be. A sketch serves as the start unless there are directives.
   */
  Targets targets(Optional<Sketch> sketch) {
    if (sketch.isEmpty() || occupancy.constraints().confinesBlocks()) {
      return targetsOf(placer.get().place());
    }
    return sketch.get().isOnTilesOf(occupancy.sites().device())
        ? at(sketch.get())
        : spreadFrom(sketch.get());
  }

  /** Returns the positions of a sketch, or the nearest within each block's bounds. */
  Targets at(Sketch sketch) {
    NesterovPoints bodies = bodiesOf(sketch);
    IntStream.range(0, cells.count())
        .forEach(cell -> cells.confine(cell, bodies, occupancy.sites().device()));
    return targetsOf(bodies);
  }

  Targets spreadFrom(Sketch sketch) {
    return targetsOf(placer.get().refine(bodiesOf(sketch)));
  }

  private Targets targetsOf(NesterovPoints bodies) {
    Sketch found = bodies.sketch(cells, occupancy.sites().device());
    return new Targets(found.x(), found.y(), new float[occupancy.blockCount()]);
  }

  private NesterovPoints bodiesOf(Sketch given) {
    Sketch sketch = given.on(occupancy.sites().device());
    NesterovPoints bodies = new NesterovPoints(cells.count());
    for (int block = 0; block < occupancy.blockCount(); block++) {
      int cell = cells.cellOf()[block];
      bodies.put(cell, bodies.x(cell) + sketch.x()[block], bodies.y(cell) + sketch.y()[block]);
    }
    for (int cell = 0; cell < cells.count(); cell++) {
      bodies.put(cell, bodies.x(cell) / cells.area()[cell], bodies.y(cell) / cells.area()[cell]);
    }
    return bodies;
  }
}
