package org.kilneda.core.floorplan;

import java.util.Arrays;

/**
 * A carry chain: the atoms that the carry runs through, and the blocks that they will take.
 *
 * @param atoms the head first; never written to
 * @param dx with {@code dy}, the step from one block to the next; both are 0 if the architecture
 *     has no such step, or several
 */
public record CarryChain(int[] atoms, int atomsPerBlock, int dx, int dy) {
  public int blockCount() {
    return (atoms.length + atomsPerBlock - 1) / atomsPerBlock;
  }

  /** Returns the rows from the first block to the last, both included. */
  public int heightInTiles() {
    return Math.abs(dy) * (blockCount() - 1) + 1;
  }

  /** Returns the atoms of one of its blocks. */
  public int[] piece(int block) {
    return Arrays.copyOfRange(
        atoms, block * atomsPerBlock, Math.min(atoms.length, (block + 1) * atomsPerBlock));
  }
}
