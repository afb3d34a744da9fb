package org.kilneda.core.packing;

import java.util.BitSet;

/**
 * A packing divided into the units that can move between clusters: the logic elements of blocks
 * with a full crossbar. Any other block is one element that stays.
 *
 * @param block by element: where it is, as is {@code slot}
 * @param slots by block: how many elements it has room for
 * @param movable the elements that may go to any slot of an open block
 * @param open the blocks that may give and take elements
 * @param dataNets the nets of {@code groups} that take an input of a block that does not drive them
 * @param clockNets those that take a clock pin
 * @param inputLimit how many inputs an open block may use
 * @param clockLimit how many clock pins it has
 */
public record Elements(
    Grouping groups,
    int[] block,
    int[] slot,
    int[] slots,
    BitSet movable,
    BitSet open,
    BitSet dataNets,
    BitSet clockNets,
    int inputLimit,
    int clockLimit) {

  public int count() {
    return block.length;
  }

  /** Returns these elements in other places. */
  public Elements movedTo(int[] blocks, int[] slotsTaken) {
    return new Elements(
        groups,
        blocks,
        slotsTaken,
        slots,
        movable,
        open,
        dataNets,
        clockNets,
        inputLimit,
        clockLimit);
  }
}
