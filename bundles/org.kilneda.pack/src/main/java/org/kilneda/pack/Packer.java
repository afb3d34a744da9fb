package org.kilneda.pack;

import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.packing.Packing;
import org.kilneda.pack.internal.Clusterer;

/**
 * Greedy, timing-driven packing for any tree of {@code pb_type}s, after AAPack (Luu, Anderson and
 * Rose, FPGA 2011): take a seed, add the most attractive molecule that fits, and go on until none
 * does.
 *
 * <p>Whether a molecule fits is decided by counting pins. The cluster is routed once, when it is
 * full. Only if that fails is it filled again, with a routing after every molecule.
 */
public final class Packer {

  /** How hard to try for few blocks. */
  public enum Density {
    /** Only related logic shares a block, and some inputs are left free, for easy routing. */
    ROUTABLE,
    /** Every block is filled with whatever fits. */
    TIGHT
  }

  private Packer() {}

  /**
   * Packs a circuit.
   *
   * @throws InputException if no block of the architecture can hold some atom, or the atoms that
   *     directives put in one block
   */
  public static Packing pack(PackingProblem problem, Density density) {
    return Clusterer.pack(problem, density);
  }
}
