package org.kilneda.core.packing;

import java.util.Arrays;
import org.kilneda.core.fabric.BlockType;

/**
 * One packed block: which atom each primitive holds, and which net each pin carries by which edge.
 * Only what is used is stored. The modes of the nodes follow from the atoms and the edges.
 *
 * <p>The arrays are never written to.
 *
 * @param atoms the atoms in it
 * @param atomNodes the primitive that holds each of {@code atoms}
 * @param pins the pins of the block type that carry a net, in ascending order
 * @param pinNets the circuit's net on each of {@code pins}
 * @param pinEdges the edge that drives each of {@code pins}; -1 on the block's own inputs and on
 *     primitives' outputs
 */
public record Cluster(
    String name,
    BlockType type,
    int[] atoms,
    int[] atomNodes,
    int[] pins,
    int[] pinNets,
    int[] pinEdges) {

  /** Returns the circuit's net on a pin of the block type, or -1. */
  public int netAt(int pin) {
    int at = Arrays.binarySearch(pins, pin);
    return at < 0 ? -1 : pinNets[at];
  }

  /** Returns the edge that drives a pin of the block type, or -1. */
  public int edgeInto(int pin) {
    int at = Arrays.binarySearch(pins, pin);
    return at < 0 ? -1 : pinEdges[at];
  }
}
