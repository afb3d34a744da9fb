package org.kilneda.pack.internal.block;

import java.util.Arrays;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;

/**
 * The cluster that is being filled: the primitive that each atom is on, and the modes that this
 * fixes.
 */
final class OpenCluster {
  private final Circuit circuit;
  private final BlockModel model;
  private final BlockType type;
  private final IntList atoms = new IntList();

  /** By atom, its primitive, or -1 if it is not in this cluster. */
  private final int[] atomNode;

  /** By pin of the circuit, where it would be if LUT inputs were not permuted. */
  private final int[] nominalPin;

  /** By node: the atoms at or below it, and, if there are any, its mode. */
  private final int[] population;

  private final int[] mode;

  OpenCluster(Circuit circuit, BlockModel model) {
    this.circuit = circuit;
    this.model = model;
    type = model.type();
    atomNode = new int[circuit.atomCount()];
    Arrays.fill(atomNode, -1);
    nominalPin = new int[circuit.pinCount()];
    population = new int[type.nodeCount()];
    mode = new int[type.nodeCount()];
  }

  Circuit circuit() {
    return circuit;
  }

  BlockModel model() {
    return model;
  }

  int size() {
    return atoms.size();
  }

  int atom(int index) {
    return atoms.get(index);
  }

  /** Returns an atom's primitive, or -1. */
  int nodeOf(int atom) {
    return atomNode[atom];
  }

  int nominalPin(int circuitPin) {
    return nominalPin[circuitPin];
  }

  boolean isUsed(int node) {
    return population[node] > 0;
  }

  /** Returns a node's mode. A node without atoms is in its first, which for a LUT is "wire". */
  int modeOf(int node) {
    return isUsed(node) ? mode[node] : 0;
  }

  /** Returns whether a primitive is empty and exists in the modes chosen so far. */
  boolean isAvailable(PbNode primitive) {
    if (isUsed(primitive.id())) {
      return false;
    }
    for (PbNode node = primitive; node.parent() >= 0; node = type.node(node.parent())) {
      if (isUsed(node.parent())) {
        return mode[node.parent()] == node.parentMode();
      }
    }
    return true;
  }

  /** Returns how many of a primitive's ancestors have no atom yet. */
  int unusedAncestors(PbNode primitive) {
    int count = 0;
    for (int node = primitive.parent(); node >= 0 && !isUsed(node); ) {
      count++;
      node = type.node(node).parent();
    }
    return count;
  }

  void add(int atom, PbNode primitive) {
    atoms.add(atom);
    atomNode[atom] = primitive.id();
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      PbPort port = primitive.type().portFor(circuit.portOf(pin));
      nominalPin[pin] = primitive.pin(port, circuit.bitOf(pin));
    }
    population[primitive.id()]++;
    for (PbNode node = primitive; node.parent() >= 0; node = type.node(node.parent())) {
      population[node.parent()]++;
      mode[node.parent()] = node.parentMode();
    }
  }

  /** Takes out the atoms that were added after the first {@code size}. */
  void truncate(int size) {
    while (atoms.size() > size) {
      int atom = atoms.removeLast();
      for (int node = atomNode[atom]; node >= 0; node = type.node(node).parent()) {
        population[node]--;
      }
      atomNode[atom] = -1;
    }
  }
}
