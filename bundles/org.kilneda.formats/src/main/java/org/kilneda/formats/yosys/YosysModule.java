package org.kilneda.formats.yosys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
   * @param instance the path of the instance that declares it, which is empty for the top module
   * @param initial its bits at power-up, the most significant first, or empty
   */
  public record Signal(
      String name,
      String direction,
      List<Integer> bits,
      int offset,
      boolean ascending,
      String instance,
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
   * @param attributes as the parameters
   */
  public record Cell(
      String name,
      String type,
      Map<String, String> parameters,
      Map<String, List<Integer>> connections,
      Set<String> outputs,
      Map<String, String> attributes,
      Location location) {

    public int bit(String port) {
      return connections.get(port).get(0);
    }

    /** Returns the same cell under a name, with other connections. */
    public Cell rewired(String newName, Map<String, List<Integer>> newConnections) {
      return new Cell(newName, type, parameters, newConnections, outputs, attributes, location);
    }

    public boolean isMemory() {
      return type.equals("$mem_v2");
    }

    /** Returns the bits of all inputs, or of all outputs, in the order of the ports. */
    public List<Integer> bits(boolean ofOutputs) {
      List<Integer> bits = new ArrayList<>();
      connections.forEach(
          (port, own) -> {
            if (outputs.contains(port) == ofOutputs) {
              bits.addAll(own);
            }
          });
      return bits;
    }

    public long number(String parameter) {
      return Long.parseLong(parameters.get(parameter), 2);
    }
  }

  /** Returns the level at power-up, 0 or 1, of each bit that has one. */
  public Map<Integer, Character> initialValues() {
    Map<Integer, Character> levels = new HashMap<>();
    for (Signal wire : wires) {
      String initial = wire.initial();
      for (int i = 0; i < Math.min(initial.length(), wire.bits().size()); i++) {
        char level = initial.charAt(initial.length() - 1 - i);
        if (level == '0' || level == '1') {
          levels.put(wire.bits().get(i), level);
        }
      }
    }
    return levels;
  }

  /** Returns the highest bit that a port, a wire or a cell has. */
  public int lastBit() {
    return Stream.concat(
            Stream.concat(ports.stream(), wires.stream()).map(Signal::bits),
            cells.stream().flatMap(cell -> cell.connections().values().stream()))
        .flatMap(List::stream)
        .reduce(ONE, Math::max);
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
