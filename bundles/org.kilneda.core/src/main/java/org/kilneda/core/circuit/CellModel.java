package org.kilneda.core.circuit;

import java.util.List;

/**
 * A kind of primitive that an architecture offers. Within one {@link CellLibrary}, models are
 * compared by {@link #index()}.
 *
 * @param index the position in its library
 * @param name {@code .input}, {@code .output}, {@code .names}, {@code .latch} or a black box's name
 * @param neverPruned whether an instance stays although nothing reads its outputs
 */
public record CellModel(int index, String name, Kind kind, List<Port> ports, boolean neverPruned) {

  /** BLIF's own primitives, whose ports are fixed, and all others. */
  public enum Kind {
    /** Port 0 is {@code inpad}. */
    INPUT_PAD,
    /** Port 0 is {@code outpad}. */
    OUTPUT_PAD,
    /** Ports 0 and 1 are {@code in} and {@code out}. */
    LUT,
    /** Ports 0 to 2 are {@code D}, {@code Q} and {@code clk}. */
    LATCH,
    BLACK_BOX
  }

  /**
   * A bus of a model.
   *
   * @param width the most bits that any primitive of the architecture has on it
   * @param clockPort the port whose clock registers this one, or -1 if it is combinational
   * @param combinationalSinks the output ports that this input reaches
   * @param generatesClock whether this is an output marked as a clock
   */
  public record Port(
      String name,
      PortKind kind,
      int width,
      int clockPort,
      List<Integer> combinationalSinks,
      boolean generatesClock) {

    public boolean isRegistered() {
      return clockPort >= 0;
    }
  }

  public Port port(int port) {
    return ports.get(port);
  }

  /** Returns the position of the port with this name, or -1. */
  public int portIndex(String portName) {
    for (int port = 0; port < ports.size(); port++) {
      if (ports.get(port).name().equals(portName)) {
        return port;
      }
    }
    return -1;
  }
}
