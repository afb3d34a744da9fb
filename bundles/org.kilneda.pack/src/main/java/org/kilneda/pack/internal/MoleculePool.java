package org.kilneda.pack.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Sketch;
import org.kilneda.pack.internal.block.Molecule;

/** The molecules of a circuit, and which of them are still to be packed. */
final class MoleculePool {
  private final Circuit circuit;
  private final List<Molecule> molecules;
  private final int[] atomMolecule;
  private final int[] pinCount;
  private final boolean[] packed;

  MoleculePool(Circuit circuit, List<Molecule> molecules) {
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

  /**
   * Returns the given clusters that can be kept, and marks their molecules as packed. A molecule
   * must be in them wholly or not at all, and the piece of a chain in one.
   */
  List<Cluster> adopt(Collection<Cluster> offered) {
    Cluster[] home = new Cluster[atomMolecule.length];
    offered.forEach(
        cluster -> Arrays.stream(cluster.atoms()).forEach(atom -> home[atom] = cluster));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Molecule molecule : molecules) {
        if (isTorn(molecule, home)) {
          changed = true;
          Arrays.stream(molecule.atoms())
              .mapToObj(atom -> home[atom])
              .filter(Objects::nonNull)
              .toList()
              .forEach(
                  cluster -> Arrays.stream(cluster.atoms()).forEach(atom -> home[atom] = null));
        }
      }
    }
    for (int id = 0; id < packed.length; id++) {
      packed[id] = home[molecules.get(id).root()] != null;
    }
    return offered.stream().filter(cluster -> home[cluster.atoms()[0]] != null).toList();
  }

  private boolean isTorn(Molecule molecule, Cluster[] home) {
    Cluster first = home[molecule.root()];
    for (int atom : molecule.atoms()) {
      if (home[atom] != first
          && (first == null || home[atom] == null || circuit.model(atom).isHardBlock())) {
        return true;
      }
    }
    return false;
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
