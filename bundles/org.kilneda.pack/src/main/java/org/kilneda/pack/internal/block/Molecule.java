package org.kilneda.pack.internal.block;

/**
 * A molecule: atoms that a pack pattern ties together, and that are therefore packed as one.
 *
 * @param atoms each but the first is linked to an earlier one
 * @param ownPins for each atom but the first, its end of that link
 * @param anchorPins the earlier atom's end
 * @param spansBlocks whether it is one piece of a chain that is too long for one block
 */
public record Molecule(int[] atoms, int[] ownPins, int[] anchorPins, boolean spansBlocks) {

  public int size() {
    return atoms.length;
  }

  public int root() {
    return atoms[0];
  }
}
