package org.kilneda.flow.synthesis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.formats.yosys.YosysModule;

/**
 * How a type of Yosys's cells becomes a black box of the architecture.
 *
 * @param sources by port of the model, what it is connected to; the others stay open
 * @param initialParameter the parameter that takes the initial state, if the model has one
 */
record Binding(CellModel model, Map<Integer, Source> sources, Optional<String> initialParameter) {
  /** The port of the cell that a port of the model takes, or its inverse. */
  record Source(String port, boolean isInverted) {
    /** Stands for the constant 1, which holds an unused pin inactive or enabled. */
    static final Source ONE = new Source("", true);

    Source(String port) {
      this(port, false);
    }

    /** Returns the bits that it takes from a cell, before they are inverted. */
    List<Integer> bitsOf(YosysModule.Cell cell) {
      return equals(ONE)
          ? List.of(YosysModule.ZERO)
          : cell.connections().getOrDefault(port, List.of());
    }
  }

  static Binding of(HardBlocks.Box box) {
    Map<Integer, Source> sources = new TreeMap<>();
    for (int port = 0; port < box.ports().size(); port++) {
      sources.put(port, new Source(box.ports().get(port)));
    }
    return new Binding(box.model(), sources, Optional.empty());
  }

  /**
   * Returns the declaration of a black box with these ports, from which Yosys learns their
   * directions.
   */
  String declaration(String type) {
    StringJoiner ports = new StringJoiner(", ");
    sources.forEach(
        (index, source) -> {
          CellModel.Port port = model.port(index);
          String direction = port.kind() == PortKind.OUTPUT ? "output" : "input";
          ports.add(
              direction + " [" + Math.max(0, port.width() - 1) + ":0] " + escaped(source.port()));
        });
    return "module " + escaped(type) + "(" + ports + ");\nendmodule\n";
  }

  private static String escaped(String name) {
    return "\\" + name.replaceAll("[^!-~]|[`\"]", "_") + " ";
  }
}
