package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.placement.FloatingGroup;
import org.kilneda.core.placement.Macro;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/** Global placement of whole blocks, under their directives. A rigid group is one cell. */
final class BlockSpreading {

  private static final double TRADEOFF = 0.3;
  private static final double FIRST_EXPONENT = 4;
  private static final double LAST_EXPONENT = 12;
  private static final double MEMORY = 0.8;

  private final Occupancy occupancy;
  private final Cells cells;
  private final GlobalPlacer placer;

  BlockSpreading(PlacementProblem problem, Occupancy occupancy, SplittableRandom random) {
    this.occupancy = occupancy;
    BitSet[] usable = occupancy.usableSites();
    cells = cellsOf(usable);
    BlockNetlist netlist = problem.netlist();
    Field field = Field.of(occupancy.sites(), usable, cells, random);
    placer =
        new GlobalPlacer(
                netlist,
                net -> BoundingBoxCost.crossingFactor(netlist.sinkCount(net) + 1),
                cells,
                field,
                problem.options(),
                problem.progress(),
                random)
            .timedBy(
                DelayEstimate.of(problem),
                new Schedule.Weighting(TRADEOFF, FIRST_EXPONENT, LAST_EXPONENT, MEMORY)
                    .overriddenBy(problem.options()))
            .correctedBy(
                bodies -> problem.constraints().floating().forEach(group -> gather(group, bodies)));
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
  private void gather(FloatingGroup group, Bodies bodies) {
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
    Device device = occupancy.sites().device();
    Bodies bodies;
    if (sketch.isEmpty() || occupancy.constraints().confinesBlocks()) {
      bodies = placer.place();
    } else {
      bodies = bodiesOf(sketch.get().on(device));
      bodies = sketch.get().isOnTilesOf(device) ? bodies : placer.refine(bodies);
    }
    Sketch found = bodies.sketch(cells, device);
    return new Targets(found.x(), found.y(), new float[occupancy.blockCount()]);
  }

  private Bodies bodiesOf(Sketch sketch) {
    Bodies bodies = new Bodies(cells.count());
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
