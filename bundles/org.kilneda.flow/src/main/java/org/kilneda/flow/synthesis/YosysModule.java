package org.kilneda.flow.synthesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.Location;

/**
 * A flat module as Yosys describes it. A bit is a number from 2 up, or one of the constants here.
 * What has no known place in the sources is at {@link Location#NONE}.
 */
record YosysModule(
    String name, Location location, List<Signal> ports, List<Signal> wires, List<Cell> cells) {
  static final int ZERO = 0;
  static final int ONE = 1;
  static final int UNDEFINED = -1;
  static final int FLOATING = -2;

  /**
   * A port or a wire, with its least significant bit first.
   *
   * @param direction of a port: input, output or inout
   * @param offset the lowest index
   * @param ascending whether it is declared as in {@code [0:7]}
   * @param initial its bits at power-up, the most significant first, or empty
   */
  record Signal(
      String name,
      String direction,
      List<Integer> bits,
      int offset,
      boolean ascending,
      String initial,
      Location location) {

    String nameOf(int position) {
      int index = offset + (ascending ? bits.size() - 1 - position : position);
      return bits.size() == 1 ? name : name + "[" + index + "]";
    }
  }

  /**
   * An instance.
   *
   * @param parameters texts, and numbers in binary
   * @param outputs those of its connected ports that it drives
   */
  record Cell(
      String name,
      String type,
      Map<String, String> parameters,
      Map<String, List<Integer>> connections,
      Set<String> outputs,
      Location location) {

    int bit(String port) {
      return connections.get(port).get(0);
    }

    boolean isMemory() {
      return type.equals("$mem_v2");
    }

    /** Tells whether this is a slice of a memory; Yosys names those after the whole. */
    boolean isSliceOf(Cell memory) {
      return type.endsWith("_port_ram") && name.startsWith(memory.name() + ".");
    }

    long number(String parameter) {
      return Long.parseLong(parameters.get(parameter), 2);
    }
  }

  List<Cell> memories() {
    return cells.stream().filter(Cell::isMemory).toList();
  }

  /** Returns where the wire of a name is declared. */
  Optional<Location> declarationOf(String wire) {
    return wires.stream()
        .filter(signal -> signal.name().equals(wire) && signal.location().line() > 0)
        .map(Signal::location)
        .findFirst();
  }
}
