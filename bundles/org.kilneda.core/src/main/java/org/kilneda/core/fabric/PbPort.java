package org.kilneda.core.fabric;

import org.kilneda.core.circuit.PortKind;

/**
 * A port of a {@link PbType}.
 *
 * @param offset its first pin, counted from the first pin of an instance
 * @param equivalence how the router between blocks may exchange its pins
 * @param global whether it is an ideal clock or is marked {@code is_non_clock_global}, itself or in
 *     a tile that holds it
 * @param modelPort on a primitive, the position of the same port in its model; otherwise -1
 */
public record PbPort(
    String name,
    PortKind kind,
    int width,
    int offset,
    Equivalence equivalence,
    boolean global,
    int modelPort) {

  /** The values of a port's {@code equivalent} attribute. */
  public enum Equivalence {
    NONE,
    /** A net may use any of the pins, and several of them. */
    FULL,
    /** The elements behind the outputs may trade places, so a net may use any one of the pins. */
    INSTANCE
  }

  /** Returns whether all its pins are in one class. */
  public boolean isEquivalent() {
    return equivalence != Equivalence.NONE;
  }
}
