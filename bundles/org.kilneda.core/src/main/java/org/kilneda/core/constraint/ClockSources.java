package org.kilneda.core.constraint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;

/** Finds a circuit's own clocks: the nets from which a clock pin is reached through LUTs alone. */
public final class ClockSources {
  private ClockSources() {}

  /** Returns the pins that drive them, in order. */
  public static List<Integer> of(Circuit circuit) {
    IntList sinks = new IntList();
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      if (circuit.kindOf(pin) == PortKind.CLOCK) {
        sinks.add(pin);
      }
    }
    BitSet seenNets = new BitSet();
    List<Integer> sources = new ArrayList<>();
    while (!sinks.isEmpty()) {
      int net = circuit.netOf(sinks.removeLast());
      if (seenNets.get(net) || circuit.isConstant(net)) {
        continue;
      }
      seenNets.set(net);
      int atom = circuit.atomOf(circuit.driver(net));
      if (circuit.model(atom).kind() != CellModel.Kind.LUT) {
        sources.add(circuit.driver(net));
        continue;
      }
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        sinks.add(pin);
      }
    }
    Collections.sort(sources);
    return sources;
  }
}
