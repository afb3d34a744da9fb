package org.kilneda.pack.internal;

import java.util.List;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Sketch;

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

  /** Returns the mean position of each cluster's atoms, given the position of each molecule. */
  Sketch middlesOf(List<Cluster> clusters, Sketch byMolecule) {
    Sketch middles =
        new Sketch(
            byMolecule.width(),
            byMolecule.height(),
            new float[clusters.size()],
            new float[clusters.size()]);
    for (int block = 0; block < clusters.size(); block++) {
      double x = 0;
      double y = 0;
      int[] atoms = clusters.get(block).atoms();
      for (int atom : atoms) {
        x += byMolecule.x()[atomMolecule[atom]];
        y += byMolecule.y()[atomMolecule[atom]];
      }
      middles.x()[block] = (float) (x / atoms.length);
      middles.y()[block] = (float) (y / atoms.length);
    }
    return middles;
  }

  boolean isPacked(int id) {
    return packed[id];
  }

  void setPacked(int id, boolean value) {
    packed[id] = value;
  }
}
