package org.kilneda.place.classic.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.place.construct.Springs;
import org.kilneda.place.kernel.Occupancy;

/**
 * The logic blocks of a design: those of the commonest type other than pads, including those in
 * macros and regions.
 *
 * @param sites those that any of them may take, and that no block of another type is on
 */
public record LogicBlocks(int[] blocks, BitSet sites) {
  public static LogicBlocks of(Occupancy occupancy) {
    BitSet[] usable = occupancy.usableSites();
    int[] types =
        IntStream.range(0, occupancy.blockCount())
            .map(block -> occupancy.isPad(block) ? -1 : occupancy.typeOf(block))
            .toArray();
    Rows byType = Rows.groupBy(types, usable.length);
    int type =
        IntStream.range(0, usable.length)
            .boxed()
            .max(Comparator.comparingInt(byType::size))
            .orElseThrow();
    IntStream.range(0, types.length)
        .forEach(block -> usable[type].set(occupancy.siteOf(block), types[block] == type));
    return new LogicBlocks(byType.row(type), usable[type]);
  }

  /** Returns whether a block's position is given: it is a pad, or has no choice. */
  public static boolean isPinned(Occupancy occupancy, int block) {
    BitSet allowed = occupancy.allowedSites(block);
    return occupancy.isPad(block) || allowed.nextSetBit(0) + 1 >= allowed.length();
  }

  /** Returns the {@link Springs#balance holds} that keep the pinned blocks where they are. */
  public static double[] holdsOf(Occupancy occupancy) {
    return IntStream.range(0, occupancy.blockCount())
        .mapToDouble(block -> isPinned(occupancy, block) ? Springs.FIXED : 0)
        .toArray();
  }
}
