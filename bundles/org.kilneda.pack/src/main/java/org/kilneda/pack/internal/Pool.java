package org.kilneda.pack.internal;

import java.util.List;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;

/** The molecules of a circuit, and which of them are still to be packed. */
final class Pool {
  private final Circuit circuit;
  private final List<Molecule> molecules;
  private final int[] atomMolecule;
  private final int[] pinCount;
  private final boolean[] packed;

  Pool(Circuit circuit, List<Molecule> molecules) {
    this.circuit = circuit;
    this.molecules = molecules;
    atomMolecule = new int[circuit.atomCount()];
    pinCount = new int[molecules.size()];
    packed = new boolean[molecules.size()];
    for (int id = 0; id < pinCount.length; id++) {
      pinCount[id] = -2 * (molecules.get(id).size() - 1);
      for (int atom : molecules.get(id).atoms()) {
        atomMolecule[atom] = id;
        for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
          pinCount[id] += circuit.kindOf(pin) == PortKind.CLOCK ? 0 : 1;
        }
      }
    }
  }

  int size() {
    return packed.length;
  }

  Molecule get(int id) {
    return molecules.get(id);
  }

  int moleculeOf(int atom) {
    return atomMolecule[atom];
  }

  int moleculeAt(int pin) {
    return atomMolecule[circuit.atomOf(pin)];
  }

  /** Returns how many pins a molecule shows to the outside, clocks aside; at least one. */
  int pinCount(int id) {
    return Math.max(1, pinCount[id]);
  }

  boolean isPacked(int id) {
    return packed[id];
  }

  void setPacked(int id, boolean value) {
    packed[id] = value;
  }
}
