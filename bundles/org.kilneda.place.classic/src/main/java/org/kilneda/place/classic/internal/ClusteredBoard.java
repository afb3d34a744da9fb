package org.kilneda.place.classic.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.RandomOrder;
import org.kilneda.place.compose.Board;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/**
 * One coarser level of a multilevel placer: a {@link Board} on which clusters of another board's
 * logic blocks are single blocks. The finer board's other blocks stand for themselves, and start
 * where they are.
 *
 * @param groupOf by block of the finer board
 * @param count how many groups there are; they are the first blocks
 */
public record ClusteredBoard(Board board, int[] groupOf, int count) {
  /**
   * Puts the groups on random ones of some sites.
   *
   * @param logicGroups by block, or negative
   * @param sites enough of those of the {@link LogicBlocks}
   */
  public static ClusteredBoard of(Board fine, int[] logicGroups, BitSet sites) {
    Occupancy below = fine.occupancy();
    int count = 1 + Arrays.stream(logicGroups).max().orElse(-1);
    int total = count + (int) Arrays.stream(logicGroups).filter(group -> group < 0).count();
    BitSet[] roaming = new BitSet[logicGroups.length];
    for (Cohort cohort : Cohort.all(below)) {
      cohort.sites().andNot(sites);
      Arrays.stream(cohort.blocks()).forEach(block -> roaming[block] = cohort.sites());
    }
    int[] groupOf = logicGroups.clone();
    int[] types = new int[total];
    BitSet[] allowed = new BitSet[total];
    int[] seats = Arrays.copyOf(RandomOrder.of(sites.stream().toArray(), fine.random()), total);
    for (int block = 0, next = count; block < groupOf.length; block++) {
      if (groupOf[block] < 0) {
        groupOf[block] = next++;
        seats[groupOf[block]] = below.siteOf(block);
        allowed[groupOf[block]] =
            roaming[block] == null ? only(below.siteOf(block)) : roaming[block];
      } else {
        allowed[groupOf[block]] = sites;
      }
      types[groupOf[block]] = below.typeOf(block);
    }
    Occupancy above =
        new Occupancy(fine.nets().merged(groupOf, total), below.sites(), types, allowed);
    above.reseat(seats);
    return new ClusteredBoard(fine.inner(above), groupOf, count);
  }

  private static BitSet only(int site) {
    BitSet one = new BitSet();
    one.set(site);
    return one;
  }

  /** Returns, for each block of the finer board, where its group is. */
  public Targets targets() {
    Targets targets =
        new Targets(
            new float[groupOf.length], new float[groupOf.length], new float[groupOf.length]);
    for (int block = 0; block < groupOf.length; block++) {
      targets.x()[block] = board.occupancy().x(groupOf[block]);
      targets.y()[block] = board.occupancy().y(groupOf[block]);
    }
    return targets;
  }
}
