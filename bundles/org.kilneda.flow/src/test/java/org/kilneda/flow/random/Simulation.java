package org.kilneda.flow.random;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A zero-delay simulation of cells, with any number of clocks. After each change the logic settles,
 * all cells that have seen their clock edge fire together, and that repeats until none does.
 */
final class Simulation {
  /** The model of a connection with no wire, which stays at its input's level at power-up. */
  static final String TIE = "tie";

  private final List<Cell> cells;
  private final Map<String, Cell> drivers = new HashMap<>();

  /** The nets that pads and clocked cells drive, and the words of memories. */
  private final Map<String, Boolean> state = new HashMap<>();

  private final Map<String, Boolean> settled = new HashMap<>();
  private final Map<String, Boolean> lastClock = new HashMap<>();

  Simulation(List<Cell> cells) {
    this.cells = cells;
    for (Cell cell : cells) {
      for (String net : cell.outputs().values()) {
        drivers.put(net, cell);
        if (cell.model().equals(".input") || isClocked(cell)) {
          state.put(net, cell.initial() == 1);
        }
      }
    }
    for (Cell cell : cells) {
      if (cell.model().equals(TIE)) {
        state.put(cell.name(), read(cell, "in"));
      } else if (isClocked(cell)) {
        lastClock.put(cell.name(), read(cell, "clk"));
      }
    }
  }

  /** Sets an input pad, unless it was swept away. */
  void set(String pad, boolean level) {
    Map<String, Boolean> changes = new HashMap<>();
    cells.stream()
        .filter(cell -> cell.name().equals(pad))
        .forEach(cell -> changes.put(cell.outputs().get("inpad[0]"), level));
    while (!changes.isEmpty()) {
      state.putAll(changes);
      settled.clear();
      changes.clear();
      for (Cell cell : cells) {
        if (isClocked(cell)) {
          boolean clock = read(cell, "clk");
          if (lastClock.put(cell.name(), clock) != clock && clock != cell.isFalling()) {
            fire(cell, changes);
          }
        }
      }
    }
  }

  /** Returns the level of each output pad, and at the data and clock of each flip-flop. */
  Map<String, Boolean> probes() {
    Map<String, Boolean> levels = new TreeMap<>();
    for (Cell cell : cells) {
      if (cell.model().equals(".output") || cell.model().equals(".latch")) {
        cell.inputs().forEach((pin, net) -> levels.put(cell.name() + "." + pin, levelOf(net)));
      }
    }
    return levels;
  }

  private static boolean isClocked(Cell cell) {
    return cell.inputs().containsKey("clk[0]");
  }

  private void fire(Cell cell, Map<String, Boolean> changes) {
    String output = cell.outputs().values().iterator().next();
    switch (cell.model()) {
      case ".latch" -> changes.put(output, read(cell, "D"));
      // It flips on every edge unless it is cleared, so it runs on constant inputs too.
      case "toggle" -> changes.put(output, !read(cell, "clear") && !levelOf(output));
      case "single_port_ram" -> {
        String word = cell.name() + "@" + bus(cell, "addr", 2);
        boolean level = read(cell, "we") ? read(cell, "data") : state.getOrDefault(word, false);
        changes.put(word, level);
        changes.put(output, level);
      }
      default -> throw new IllegalArgumentException(cell.model());
    }
  }

  private boolean levelOf(String net) {
    Boolean level = state.getOrDefault(net, settled.get(net));
    if (level == null) {
      level = evaluate(drivers.get(net), net);
      settled.put(net, level);
    }
    return level;
  }

  private boolean evaluate(Cell cell, String net) {
    return switch (cell.model()) {
      case ".names" -> lookUp(cell);
      case "adder" -> {
        int sum = bus(cell, "a", 1) + bus(cell, "b", 1) + bus(cell, "cin", 1);
        yield net.equals(cell.outputs().get("cout[0]")) ? sum >= 2 : sum % 2 == 1;
      }
      case "gate" -> bus(cell, "in", 2) == 1;
      case "sensor" -> bus(cell, "in", 2) != 2;
      case "clock_buffer", TIE -> read(cell, "in");
      default -> throw new IllegalArgumentException(cell.model());
    };
  }

  private boolean lookUp(Cell lut) {
    List<String> rows = lut.cover();
    int levels = bus(lut, "in", lut.inputs().size());
    boolean isMatched =
        rows.stream()
            .anyMatch(
                row ->
                    IntStream.range(0, lut.inputs().size())
                        .allMatch(bit -> row.charAt(bit) != '1' - (levels >> bit & 1)));
    return !rows.isEmpty() && isMatched == rows.get(0).endsWith("1");
  }

  private boolean read(Cell cell, String port) {
    return bus(cell, port, 1) == 1;
  }

  /** An open pin reads as 0. */
  private int bus(Cell cell, String port, int width) {
    int number = 0;
    for (int bit = 0; bit < width; bit++) {
      String net = cell.inputs().get(port + "[" + bit + "]");
      number |= net != null && levelOf(net) ? 1 << bit : 0;
    }
    return number;
  }
}
