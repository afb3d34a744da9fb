package org.kilneda.place.classic.construct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.RandomOrder;
import org.kilneda.core.collect.Rows;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.construct.Vacancies;
import org.kilneda.place.kernel.Occupancy;

/**
 * Bao's cluster seed search (MSc thesis, Guelph 2004). Of the blocks on the seed's nets, the one
 * with the most nets takes the free site nearest to it, and is the next seed. At a dead end an
 * earlier seed takes over.
 */
public final class ClusterSeed implements Step {
  @Override
  public void apply(Board board) {
    Occupancy occupancy = board.occupancy();
    Vacancies[] free = new Vacancies[occupancy.blockCount()];
    for (Cohort cohort : Cohort.all(occupancy)) {
      Vacancies sites = new Vacancies(occupancy.sites(), cohort.sites());
      Arrays.stream(cohort.blocks()).forEach(block -> free[block] = sites);
      cohort.lift(occupancy);
    }
    IntList seeds = new IntList();
    for (int first : RandomOrder.of(IntStream.range(0, free.length).toArray(), board.random())) {
      if (occupancy.siteOf(first) == Occupancy.NONE) {
        board.progress().checkpoint(0, "growing from a seed");
        occupancy.put(first, free[first].takeNearest(0, 0));
        seeds.add(first);
      }
      while (!seeds.isEmpty()) {
        int seed = seeds.removeLast();
        int next = busiestNeighbour(seed, board);
        if (next != Occupancy.NONE) {
          occupancy.put(next, free[next].takeNearest(occupancy.x(seed), occupancy.y(seed)));
          seeds.add(seed);
          seeds.add(next);
        }
      }
    }
  }

  private static int busiestNeighbour(int seed, Board board) {
    Rows nets = board.incidence().blockNets();
    int[] best = {Occupancy.NONE};
    board
        .incidence()
        .forEachNeighbour(
            seed,
            block -> {
              if (board.occupancy().siteOf(block) == Occupancy.NONE
                  && (best[0] == Occupancy.NONE || nets.size(block) > nets.size(best[0]))) {
                best[0] = block;
              }
            });
    return best[0];
  }
}
