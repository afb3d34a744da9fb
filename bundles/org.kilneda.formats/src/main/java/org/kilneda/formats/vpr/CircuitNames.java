package org.kilneda.formats.vpr;

import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.circuit.Circuit;

/** Finds the atoms and nets of a circuit by name. */
final class CircuitNames {
  private final Map<String, Integer> atoms;
  private final Map<String, Integer> nets;

  CircuitNames(Circuit circuit) {
    atoms = new HashMap<>(2 * circuit.atomCount());
    nets = new HashMap<>(2 * circuit.netCount());
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      atoms.put(circuit.atomName(atom), atom);
    }
    for (int net = 0; net < circuit.netCount(); net++) {
      nets.put(circuit.netName(net), net);
    }
  }

  /** Returns the atom with this name, or -1. */
  int atom(String name) {
    return atoms.getOrDefault(name, -1);
  }

  /** Returns the net with this name, or -1. */
  int net(String name) {
    return nets.getOrDefault(name, -1);
  }
}
