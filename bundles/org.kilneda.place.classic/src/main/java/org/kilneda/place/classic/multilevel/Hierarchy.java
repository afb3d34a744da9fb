package org.kilneda.place.classic.multilevel;

import java.util.BitSet;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Region;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.ClusteredBoard;
import org.kilneda.place.classic.internal.LogicBlocks;
import org.kilneda.place.classic.internal.SiteGrid;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;

/**
 * Du's hierarchy (MSc thesis, Guelph 2004). The logic is clustered a few times, the top level is
 * placed, and each level's blocks are scattered within their cluster's footprint and put into a
 * better order there.
 *
 * <p>A level's sites are an even selection of the device's, so that all levels are priced in tiles.
 * Clusters know no directives and no timing; the blocks obey theirs again when they are seated.
 *
 * @param top places the last level
 * @param between refines each level between that and the blocks
 */
public record Hierarchy(Step top, Step between) implements Step {
  @Override
  public void apply(Board board) {
    descend(board, board.options().get(ClassicOptions.LEVELS));
  }

  private void descend(Board fine, int levels) {
    LogicBlocks logic = LogicBlocks.of(fine.occupancy());
    if (logic.blocks().length == 0) {
      top.apply(fine);
      return;
    }
    int size = fine.options().get(ClassicOptions.CLUSTER_SIZE);
    int[] groups = new SeededClustering(fine, logic.blocks()).cluster(size);
    BitSet sites =
        new SiteGrid(fine.occupancy().sites(), logic.sites())
            .thinned(size, (logic.blocks().length + size - 1) / size);
    ClusteredBoard coarse = ClusteredBoard.of(fine, groups, sites);
    if (levels == 1) {
      top.apply(coarse.board());
    } else {
      descend(coarse.board(), levels - 1);
      between.apply(coarse.board());
    }
    scatterWithin(coarse, fine, logic, sites.cardinality());
    if (fine.options().get(ClassicOptions.CLUSTER_SWAPS)) {
      swapWithin(Rows.groupBy(groups, coarse.count()), fine);
    }
  }

  private static void scatterWithin(
      ClusteredBoard coarse, Board fine, LogicBlocks logic, int footprints) {
    Region.Rectangle box = fine.occupancy().sites().around(logic.sites().stream());
    float side =
        (float)
            Math.sqrt(
                (box.highX() - box.lowX() + 1.0) * (box.highY() - box.lowY() + 1) / footprints);
    Targets targets = coarse.targets();
    for (int block : logic.blocks()) {
      targets.x()[block] += side * (fine.random().nextFloat() - 0.5f);
      targets.y()[block] += side * (fine.random().nextFloat() - 0.5f);
    }
    fine.legalize(targets);
  }

  /** Tries each pair of a cluster's blocks once. */
  static void swapWithin(Rows clusters, Board board) {
    MoveKernel kernel = board.wireKernel();
    Move move = new Move();
    for (int cluster = 0; cluster < clusters.rowCount(); cluster++) {
      for (int i = clusters.start(cluster); i < clusters.end(cluster); i++) {
        for (int j = clusters.start(cluster); j < i; j++) {
          if (kernel
              .generator()
              .relocate(move, clusters.item(i), board.occupancy().siteOf(clusters.item(j)))) {
            kernel.improve(move);
          }
        }
      }
    }
  }
}
