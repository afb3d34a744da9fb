package org.kilneda.place.classic.quadratic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.BlockPairs;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.classic.internal.LogicBlocks;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.GlobalPlacement;
import org.kilneda.place.construct.Springs;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/**
 * Agashiwala's global placer (MS thesis, Minnesota 2015), after GORDIAN. Level by level, the logic
 * is shared among four times as many regions by its order in x and in y. Each region's blocks stay
 * inside it, with their mean at its centre, while springs that follow the criticalities pull on
 * them.
 *
 * <p>A block's urgency is the greatest criticality of its connections.
 */
public final class RegionQuadratic implements GlobalPlacement {
  /** Returns the number of the last level, which leaves a region one to four blocks. */
  static int lastLevel(int blocks) {
    return (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.max(1, blocks))) / 2;
  }

  @Override
  public Targets targets(Board board) {
    Occupancy occupancy = board.occupancy();
    LogicBlocks logic = LogicBlocks.of(occupancy);
    int[] blocks =
        Arrays.stream(logic.blocks())
            .filter(block -> !LogicBlocks.isPinned(occupancy, block))
            .toArray();
    Region.Rectangle array = occupancy.sites().around(logic.sites().stream());
    Targets at = board.positions();
    float[] criticality = null;
    for (int level = 0; level <= lastLevel(blocks.length) && blocks.length > 0; level++) {
      board.progress().checkpoint(0, "level " + level);
      double dropped = level % 2 == 1 ? board.options().get(ClassicOptions.SPARSE_BELOW) : -1;
      RegionSolver solver =
          new RegionSolver(
              springsOf(board.nets(), criticality, dropped),
              block -> LogicBlocks.isPinned(occupancy, block));
      List<RegionSolver.Band> inX = new ArrayList<>();
      List<RegionSolver.Band> inY = new ArrayList<>();
      for (RegionSolver.Band strip : cut(blocks, at.x(), 1 << level, array.lowX(), array.highX())) {
        for (RegionSolver.Band cell :
            cut(strip.blocks(), at.y(), 1 << level, array.lowY(), array.highY())) {
          inX.add(new RegionSolver.Band(cell.blocks(), strip.low(), strip.high()));
          inY.add(cell);
        }
      }
      solver.solve(at.x(), inX);
      solver.solve(at.y(), inY);
      if (board.isTimed()) {
        Device device = occupancy.sites().device();
        criticality =
            board
                .analyse(
                    block -> Targets.tileOf(at.x()[block], device.width()),
                    block -> Targets.tileOf(at.y()[block], device.height()))
                .criticality();
      }
    }
    if (criticality != null) {
      markUrgency(board.nets(), criticality, at.urgency());
    }
    return at;
  }

  /** Shares blocks equally, in their order, among equal parts of the tiles from one to another. */
  private static List<RegionSolver.Band> cut(
      int[] blocks, float[] at, int parts, int first, int last) {
    int[] order = IndexSort.of(Arrays.stream(blocks), block -> at[block]);
    double size = (last - first + 1.0) / parts;
    return IntStream.range(0, parts)
        .mapToObj(
            part ->
                new RegionSolver.Band(
                    Arrays.copyOfRange(
                        order, order.length * part / parts, order.length * (part + 1) / parts),
                    first - 0.5 + part * size,
                    first - 0.5 + (part + 1) * size))
        .toList();
  }

  /**
   * A pair of blocks weighs its connections times the greatest of their criticalities, if those are
   * known.
   */
  private static Springs springsOf(Connectivity nets, float[] criticality, double dropped) {
    BlockPairs pairs = BlockPairs.of(nets);
    Springs.Builder springs = new Springs.Builder(nets.blockCount());
    for (int pair = 0; pair < pairs.count(); pair++) {
      double greatest = criticality == null ? 1 : pairs.greatest(pair, criticality);
      if (criticality == null || greatest > dropped) {
        springs.join(pairs.one(pair), pairs.other(pair), greatest * pairs.multiplicity(pair));
      }
    }
    return springs.build();
  }

  private static void markUrgency(Connectivity nets, float[] criticality, float[] urgency) {
    for (int terminal = 0; terminal < criticality.length; terminal++) {
      for (int block :
          new int[] {nets.blockOf(terminal), nets.blockOf(nets.driver(nets.netOf(terminal)))}) {
        urgency[block] = Math.max(urgency[block], criticality[terminal]);
      }
    }
  }
}
