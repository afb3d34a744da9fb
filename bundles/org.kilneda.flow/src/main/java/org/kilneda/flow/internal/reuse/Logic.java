package org.kilneda.flow.internal.reuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.logic.Cover;

/**
 * The LUTs of a circuit that may be exchanged for others, in topological order. Constants are not
 * among them, nor LUTs with an open input, nor those on or behind a loop, which may hold a state.
 * All other atoms are its <em>cells</em>.
 */
final class Logic {
  private final Circuit circuit;
  private final List<Cover> covers = new ArrayList<>();
  private final Cover[] coverOf;
  private final int[] depth;

  Logic(Circuit circuit) {
    this.circuit = circuit;
    coverOf = new Cover[circuit.netCount()];
    depth = new int[circuit.netCount()];
    Combinational all = Combinational.of(circuit);
    BitSet settled = new BitSet();
    Arrays.stream(all.starts()).forEach(settled::set);
    for (Cover cover : all.covers()) {
      int[] inputs = inputsOf(driverOf(cover.output()));
      if (Arrays.stream(inputs).allMatch(settled::get)) {
        settled.set(cover.output());
        List<String> rows = circuit.details(driverOf(cover.output())).cover();
        if (inputs.length > 0 && !rows.isEmpty() && rows.get(0).length() - 2 == inputs.length) {
          covers.add(cover);
          coverOf[cover.output()] = cover;
          depth[cover.output()] = 1 + Arrays.stream(inputs).map(this::depth).max().orElseThrow();
        }
      }
    }
  }

  Circuit circuit() {
    return circuit;
  }

  List<Cover> covers() {
    return covers;
  }

  /** Returns whether one of these LUTs drives a net. */
  boolean drives(int net) {
    return coverOf[net] != null;
  }

  boolean isCell(int atom) {
    return circuit.model(atom).kind() != CellModel.Kind.LUT
        || !drives(circuit.netOf(circuit.endPin(atom) - 1));
  }

  /** Returns the most LUTs on a path from a cell to a net. */
  int depth(int net) {
    return depth[net];
  }

  int driverOf(int net) {
    return circuit.atomOf(circuit.driver(net));
  }

  /** Returns the nets that an atom reads, in the order of its pins. */
  int[] inputsOf(int atom) {
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .filter(pin -> !circuit.isDriver(pin))
        .map(circuit::netOf)
        .toArray();
  }

  /** Returns the input pins of the cells. */
  int[] endPins() {
    return IntStream.range(0, circuit.pinCount())
        .filter(pin -> !circuit.isDriver(pin) && isCell(circuit.atomOf(pin)))
        .toArray();
  }

  /** Returns the name that the netlist's text has for a net, which a port's may have replaced. */
  String nameOf(int net) {
    return drives(net) ? circuit.atomName(driverOf(net)) : circuit.netName(net);
  }
}
