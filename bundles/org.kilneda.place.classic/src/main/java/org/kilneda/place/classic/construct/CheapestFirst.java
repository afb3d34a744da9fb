package org.kilneda.place.classic.construct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.device.Sites;
import org.kilneda.place.classic.internal.GreedyFill;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.construct.Vacancies;
import org.kilneda.place.kernel.Occupancy;

/**
 * The construction of Bao's GRASP (MSc thesis, Guelph 2004). The logic is stacked beside a random
 * pad. The free site nearest to the last filled one then takes the block that adds least, until the
 * stack is gone.
 */
public final class CheapestFirst implements Step {
  @Override
  public void apply(Board board) {
    Occupancy occupancy = board.occupancy();
    Sites sites = occupancy.sites();
    Cohort logic = Cohort.logicOf(occupancy);
    int[] pads = IntStream.range(0, occupancy.blockCount()).filter(occupancy::isPad).toArray();
    int last = occupancy.siteOf(pads.length == 0 ? 0 : pads[board.random().nextInt(pads.length)]);
    Vacancies free = new Vacancies(sites, logic.sites());
    int[] path = new int[logic.blocks().length];
    for (int i = 0; i < path.length; i++) {
      last = free.takeNearest(sites.x(last), sites.y(last));
      path[i] = last;
    }
    GreedyFill fill = new GreedyFill(board);
    Arrays.stream(logic.blocks()).forEach(block -> fill.put(block, path[0]));
    fill.fill(logic.blocks(), path);
    fill.finish();
  }
}
