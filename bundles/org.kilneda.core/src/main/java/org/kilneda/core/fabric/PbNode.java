package org.kilneda.core.fabric;

/**
 * One instance of a {@link PbType} inside a {@link BlockType}. Nodes are numbered in preorder: mode
 * by mode, child type by child type, instance by instance.
 *
 * @param index which of its type's {@code num_pb} instances it is
 * @param parent -1 for the root
 * @param parentMode the mode that the parent must be in for this node to exist
 * @param depth 0 for the root
 * @param end one more than the number of its last descendant
 * @param firstPin its pins are consecutive, in the order of its type's ports
 * @param children for each mode, the nodes in it, in ascending order
 */
public record PbNode(
    int id,
    PbType type,
    int index,
    int parent,
    int parentMode,
    int depth,
    int end,
    int firstPin,
    int[][] children) {

  /** Returns whether a node is this one or lies below it. */
  public boolean contains(int node) {
    return node >= id && node < end;
  }

  public int pin(PbPort port, int bit) {
    return firstPin + port.offset() + bit;
  }

  public int endPin() {
    return firstPin + type.pinCount();
  }

  /** Returns a name such as {@code fle[3]}. */
  public String instanceName() {
    return type.name() + "[" + index + "]";
  }
}
