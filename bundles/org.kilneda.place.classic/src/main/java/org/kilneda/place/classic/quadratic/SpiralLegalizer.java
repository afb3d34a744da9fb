package org.kilneda.place.classic.quadratic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Legalizer;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.construct.Rings;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.construct.Vacancies;
import org.kilneda.place.kernel.Occupancy;

/**
 * Agashiwala's legaliser (MS thesis, Minnesota 2015). On each tile the most urgent block stays. The
 * others, the most crowded tile's first, take the free sites on a spiral around it.
 *
 * <p>Macros, confined blocks and hard blocks are seated before, by the shared legaliser.
 */
public final class SpiralLegalizer implements Legalizer {
  @Override
  public void legalize(Board board, Targets targets) {
    board.legalize(targets);
    Occupancy occupancy = board.occupancy();
    Device device = occupancy.sites().device();
    Cohort logic = Cohort.logicOf(occupancy);
    logic.lift(occupancy);
    Vacancies free = new Vacancies(occupancy.sites(), logic.sites());
    int[] order = IndexSort.of(Arrays.stream(logic.blocks()), block -> -targets.urgency()[block]);
    int[] evictedFrom = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      int x = Targets.tileOf(targets.x()[order[i]], device.width());
      int y = Targets.tileOf(targets.y()[order[i]], device.height());
      int site = free.takeAt(x, y);
      evictedFrom[i] = site == Occupancy.NONE ? device.index(x, y) : -1;
      if (site != Occupancy.NONE) {
        occupancy.put(order[i], site);
      }
    }
    Rows evicted = Rows.groupBy(evictedFrom, device.width() * device.height());
    for (int tile :
        IndexSort.of(IntStream.range(0, evicted.rowCount()), any -> -evicted.size(any))) {
      for (int i : evicted.row(tile)) {
        occupancy.put(
            order[i],
            free.takeFirst(tile / device.height(), tile % device.height(), Rings.SQUARES));
      }
    }
  }
}
