package org.kilneda.ui.schematic.block;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.packing.Cluster;

/**
 * What a packed block makes of the tree of its type: the slots in use, their modes and their atoms.
 */
final class Occupancy {
  private final Cluster cluster;

  /** By node, for those in use. A primitive's mode is 0. */
  private final Map<Integer, Integer> modes = new HashMap<>();

  /** The modes follow from the atoms, and from the edges, since a slot may only pass a net on. */
  Occupancy(Cluster cluster) {
    this.cluster = cluster;
    Arrays.stream(cluster.atomNodes()).forEach(node -> use(node, 0));
    Arrays.stream(cluster.pinEdges())
        .filter(edge -> edge >= 0)
        .mapToObj(cluster.type()::edge)
        .forEach(edge -> use(edge.owner(), edge.mode()));
  }

  private void use(int id, int mode) {
    PbNode node = cluster.type().node(id);
    if (modes.putIfAbsent(id, mode) == null && node.parent() >= 0) {
      use(node.parent(), node.parentMode());
    }
  }

  boolean isUsed(PbNode node) {
    return modes.containsKey(node.id());
  }

  /** Returns the mode of a slot that is in use. */
  private int modeOf(PbNode node) {
    return modes.get(node.id());
  }

  /** Returns the name of a slot's mode, if it is in use and has a choice. */
  Optional<String> modeName(PbNode node) {
    List<String> names = node.type().modes();
    return isUsed(node) && names.size() > 1
        ? Optional.of(names.get(modeOf(node)))
        : Optional.empty();
  }

  /** Returns the slots in a slot that is in use. */
  List<PbNode> childrenOf(PbNode node) {
    return Arrays.stream(node.children()[modeOf(node)]).mapToObj(cluster.type()::node).toList();
  }

  /** Returns the atoms in and below a slot. */
  BitSet atomsIn(PbNode node) {
    BitSet atoms = new BitSet();
    IntStream.range(0, cluster.atoms().length)
        .filter(i -> node.contains(cluster.atomNodes()[i]))
        .forEach(i -> atoms.set(cluster.atoms()[i]));
    return atoms;
  }

  /** Returns the pins of a slot that carry a net. */
  int[] pinsOf(PbNode node) {
    return IntStream.range(node.firstPin(), node.endPin())
        .filter(pin -> cluster.netAt(pin) >= 0)
        .toArray();
  }

  /** Returns a name such as {@code clb[0]/fle[3]/ble6[0]}. */
  String pathOf(PbNode node) {
    return (node.parent() < 0 ? "" : pathOf(cluster.type().node(node.parent())) + "/")
        + node.instanceName();
  }
}
