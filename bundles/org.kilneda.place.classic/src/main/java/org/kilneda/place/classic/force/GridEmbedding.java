package org.kilneda.place.classic.force;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.classic.internal.LogicBlocks;
import org.kilneda.place.classic.internal.NeighbourPlacer;
import org.kilneda.place.compose.Board;
import org.kilneda.place.construct.Targets;

/**
 * Maps a force-directed layout onto the grid of the device. The logic is cut into rows by y, and
 * each row is filled by x; the pads go to the {@link PadRing}; the hard blocks follow their
 * neighbours. The shared legaliser then mends what macros and regions rule out.
 */
final class GridEmbedding {
  private final Board board;
  private final Sites sites;
  private final ClassicOptions.Distribution distribution;

  GridEmbedding(Board board) {
    this.board = board;
    sites = board.occupancy().sites();
    distribution = board.options().get(ClassicOptions.DISTRIBUTION);
  }

  void embed(Points layout) {
    Targets targets = board.positions();
    LogicBlocks logic = LogicBlocks.of(board.occupancy());
    if (logic.blocks().length > 0) {
      fillRows(logic, layout, targets);
    }
    PadRing.seat(board, layout, targets);
    NeighbourPlacer.followAll(board, logic.blocks(), targets);
    board.legalize(targets);
  }

  private void fillRows(LogicBlocks logic, Points layout, Targets targets) {
    int[] order = IndexSort.of(Arrays.stream(logic.blocks()), block -> layout.y()[block]);
    int[] usable =
        distribution == ClassicOptions.Distribution.CENTER
            ? centralSquare(logic)
            : logic.sites().stream().toArray();
    Rows rows =
        Rows.groupBy(Arrays.stream(usable).map(sites::y).toArray(), sites.device().height());
    DoubleSummaryStatistics across =
        Arrays.stream(order).mapToDouble(block -> layout.x()[block]).summaryStatistics();
    for (int y = 0; y < rows.rowCount(); y++) {
      int[] row =
          IndexSort.of(
              Arrays.stream(
                  order,
                  (int) ((long) order.length * rows.start(y) / usable.length),
                  (int) ((long) order.length * rows.end(y) / usable.length)),
              block -> layout.x()[block]);
      int free = rows.size(y) - row.length;
      for (int i = 0; i < row.length; i++) {
        // The share of the row's free sites that lie to the left of this block.
        double skipped =
            switch (distribution) {
              case DISTANCE ->
                  (layout.x()[row[i]] - across.getMin())
                      / (across.getMax() - across.getMin() + Float.MIN_NORMAL);
              case EQUAL -> (i + 0.5) / row.length;
              case PACKED, CENTER -> 0;
            };
        int site = usable[rows.item(rows.start(y) + i + (int) Math.round(free * skipped))];
        targets.x()[row[i]] = sites.x(site);
        targets.y()[row[i]] = y;
      }
    }
  }

  /** Returns the sites of the smallest square about the middle that has enough. */
  private int[] centralSquare(LogicBlocks logic) {
    Device device = sites.device();
    for (int side = (int) Math.sqrt(logic.blocks().length) / 2; ; side++) {
      int left = Math.floorDiv(device.width() - side, 2);
      int low = Math.floorDiv(device.height() - side, 2);
      BitSet square = sites.within(Region.box(left, low, left + side - 1, low + side - 1));
      square.and(logic.sites());
      if (square.cardinality() >= logic.blocks().length) {
        return square.stream().toArray();
      }
    }
  }
}
