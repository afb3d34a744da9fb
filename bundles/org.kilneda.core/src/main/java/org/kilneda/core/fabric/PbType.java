package org.kilneda.core.fabric;

import java.util.List;
import org.kilneda.core.circuit.CellModel;

/**
 * A {@code pb_type} of the architecture: the ports, modes and timing that all its instances share.
 * As in VPR, a {@code pb_type} with children but no mode has one mode named {@code default}; a LUT
 * is a node with the modes "wire" and "function", the latter holding the primitive; a memory is a
 * node that holds one primitive for each bit slice.
 *
 * @param ports inputs, then outputs, then clocks, each in the file's order
 * @param modes their names; empty for a primitive
 * @param model what a primitive implements; otherwise {@code null}
 * @param timing of a primitive; otherwise {@code null}
 */
public record PbType(
    String name,
    Role role,
    List<PbPort> ports,
    List<String> modes,
    CellModel model,
    PrimitiveTiming timing,
    PbMetadata metadata) {

  /** Makes a type without metadata. */
  public PbType(
      String name,
      Role role,
      List<PbPort> ports,
      List<String> modes,
      CellModel model,
      PrimitiveTiming timing) {
    this(name, role, ports, modes, model, timing, PbMetadata.NONE);
  }

  /** What a node is for. */
  public enum Role {
    /** A node with children, as the file describes it. */
    GROUP,
    /** The node around a LUT primitive. Mode 0 passes one input through; mode 1 holds the LUT. */
    LUT,
    /** The node around the slices of a memory, which share all but their data pins. */
    MEMORY,
    PRIMITIVE
  }

  public boolean isPrimitive() {
    return role == Role.PRIMITIVE;
  }

  public int pinCount() {
    if (ports.isEmpty()) {
      return 0;
    }
    PbPort last = ports.get(ports.size() - 1);
    return last.offset() + last.width();
  }

  /** Returns the port of a primitive that implements a port of its model, or {@code null}. */
  public PbPort portFor(int modelPort) {
    for (PbPort port : ports) {
      if (port.modelPort() == modelPort) {
        return port;
      }
    }
    return null;
  }
}
