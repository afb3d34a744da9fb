package org.kilneda.formats.blif;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;

/** Simulates a circuit of LUTs and flip-flops on one clock, cycle by cycle. */
final class Simulator {
  private final Circuit circuit;
  private final Map<String, Integer> atoms = new HashMap<>();
  private final BitSet known = new BitSet();
  private final BitSet value = new BitSet();

  Simulator(Circuit circuit) {
    this.circuit = circuit;
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      atoms.put(circuit.atomName(atom), atom);
    }
  }

  void set(String input, boolean high) {
    value.set(circuit.netOf(circuit.firstPin(atoms.get(input))), high);
    known.clear();
  }

  void set(String bus, int width, int number) {
    for (int bit = 0; bit < width; bit++) {
      set(bus + "[" + bit + "]", (number >> bit & 1) == 1);
    }
  }

  boolean get(String output) {
    return evaluate(circuit.netOf(circuit.firstPin(atoms.get("out:" + output))));
  }

  int get(String bus, int width) {
    int number = 0;
    for (int bit = 0; bit < width; bit++) {
      number |= get(bus + "[" + bit + "]") ? 1 << bit : 0;
    }
    return number;
  }

  void clock() {
    Map<Integer, Boolean> next = new HashMap<>();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      if (circuit.model(atom).kind() == CellModel.Kind.LATCH) {
        next.put(netOn(atom, 1, 0), evaluate(netOn(atom, 0, 0)));
      }
    }
    next.forEach(value::set);
    known.clear();
  }

  private boolean evaluate(int net) {
    int atom = circuit.atomOf(circuit.driver(net));
    if (!known.get(net) && circuit.model(atom).kind() == CellModel.Kind.LUT) {
      List<String> cover = circuit.details(atom).cover();
      boolean onSet = cover.isEmpty() || cover.get(0).endsWith("1");
      value.set(net, cover.stream().anyMatch(row -> matches(atom, row)) == onSet);
      known.set(net);
    }
    return value.get(net);
  }

  private boolean matches(int lut, String row) {
    for (int bit = 0; bit < row.indexOf(' '); bit++) {
      if (row.charAt(bit) != '-' && evaluate(netOn(lut, 0, bit)) != (row.charAt(bit) == '1')) {
        return false;
      }
    }
    return true;
  }

  private int netOn(int atom, int port, int bit) {
    return circuit.netOf(circuit.findPin(atom, port, bit));
  }
}
