package org.kilneda.formats.yosys;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.diagnostic.Location;

/**
 * A flat module as Yosys describes it. A bit is a number from 2 up, or one of the constants here.
 * What has no known place in the sources is at {@link Location#NONE}.
 */
public record YosysModule(
    String name, Location location, List<Signal> ports, List<Signal> wires, List<Cell> cells) {
  public static final int ZERO = 0;
  public static final int ONE = 1;
  public static final int UNDEFINED = -1;
  public static final int FLOATING = -2;

  /**
   * A port or a wire, with its least significant bit first.
   *
   * @param direction of a port: input, output or inout
   * @param offset the lowest index
   * @param ascending whether it is declared as in {@code [0:7]}
   * @param initial its bits at power-up, the most significant first, or empty
   */
  public record Signal(
      String name,
      String direction,
      List<Integer> bits,
      int offset,
      boolean ascending,
      String initial,
      Location location) {

    public String nameOf(int position) {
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
  public record Cell(
      String name,
      String type,
      Map<String, String> parameters,
      Map<String, List<Integer>> connections,
      Set<String> outputs,
      Location location) {

    public int bit(String port) {
      return connections.get(port).get(0);
    }

    public boolean isMemory() {
      return type.equals("$mem_v2");
    }

    /** Tells whether this is a slice of a memory; Yosys names those after the whole. */
    public boolean isSliceOf(Cell memory) {
      return type.endsWith("_port_ram") && name.startsWith(memory.name() + ".");
    }

    public long number(String parameter) {
      return Long.parseLong(parameters.get(parameter), 2);
    }
  }

  public List<Cell> memories() {
    return cells.stream().filter(Cell::isMemory).toList();
  }

  /** Returns where the wire of a name is declared. */
  public Optional<Location> declarationOf(String wire) {
    return wires.stream()
        .filter(signal -> signal.name().equals(wire) && signal.location().line() > 0)
        .map(Signal::location)
        .findFirst();
  }
}
