package org.kilneda.core.fabric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;

/** The primitives of a fabric, by the model that they implement. */
public final class PrimitiveCatalog {
  private final List<List<PbType>> smallestFirst = new ArrayList<>();

  public PrimitiveCatalog(Fabric fabric) {
    for (int model = 0; model < fabric.library().models().size(); model++) {
      smallestFirst.add(new ArrayList<>());
    }
    Set<PbType> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (BlockType block : fabric.blockTypes()) {
      for (int node = 0; node < block.nodeCount(); node++) {
        PbType type = block.node(node).type();
        if (type.isPrimitive() && seen.add(type)) {
          smallestFirst.get(type.model().index()).add(type);
        }
      }
    }
    for (List<PbType> types : smallestFirst) {
      types.sort(Comparator.comparingInt(PbType::pinCount));
    }
  }

  /** Returns whether a primitive of an atom's model has every pin that the atom uses. */
  public static boolean fits(Circuit circuit, int atom, PbType primitive) {
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      PbPort port = primitive.portFor(circuit.portOf(pin));
      if (port == null || circuit.bitOf(pin) >= port.width()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the primitive with the fewest pins that can hold an atom.
   *
   * @throws InputException if there is none
   */
  public PbType smallestFor(Circuit circuit, int atom) {
    for (PbType type : smallestFirst.get(circuit.model(atom).index())) {
      if (fits(circuit, atom, type)) {
        return type;
      }
    }
    String name = circuit.atomName(atom);
    throw new InputException(
        Diagnostic.error(
                "pack.no-primitive",
                circuit.location(atom),
                "no " + circuit.model(atom).name() + " primitive can hold \"" + name + "\"",
                "Map the design to cells that the architecture has, or choose another with --arch.")
            .about(name));
  }
}
