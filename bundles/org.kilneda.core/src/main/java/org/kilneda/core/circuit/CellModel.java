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

  /** Returns whether some port is registered, as in a flip-flop or a RAM. */
  public boolean isSequential() {
    return ports.stream().anyMatch(Port::isRegistered);
  }

  public boolean isPad() {
    return kind == Kind.INPUT_PAD || kind == Kind.OUTPUT_PAD;
  }

  public Port port(int port) {
    return ports.get(port);
  }

  /**
   * Returns whether a cell stores one bit: it is a {@code .latch}, or a black box of one-bit ports
   * with one clock and one output, which that registers.
   */
  public boolean isFlipFlop() {
    if (kind != Kind.BLACK_BOX) {
      return kind == Kind.LATCH;
    }
    int clocks = 0;
    int outputs = 0;
    for (Port port : ports) {
      if (port.width() > 1 || port.kind() == PortKind.OUTPUT && !port.isRegistered()) {
        return false;
      }
      clocks += port.kind() == PortKind.CLOCK ? 1 : 0;
      outputs += port.kind() == PortKind.OUTPUT ? 1 : 0;
    }
    return clocks == 1 && outputs == 1;
  }

  /** Returns whether it is a black box other than a flip-flop, such as a RAM or an adder. */
  public boolean isHardBlock() {
    return kind == Kind.BLACK_BOX && !isFlipFlop();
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
