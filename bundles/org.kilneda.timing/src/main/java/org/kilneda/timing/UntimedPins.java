package org.kilneda.timing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.timing.Unconstrained.Cause;

/**
 * The pins at which data leaves or enters a timing graph without being a terminal of it: those of a
 * hard block that its model gives no timing, and those of a register whose clock pin is open.
 */
record UntimedPins(Map<Integer, Cause> inputs, Map<Cause, List<Integer>> outputs) {
  static UntimedPins of(Circuit circuit) {
    UntimedPins loose = new UntimedPins(new LinkedHashMap<>(), new EnumMap<>(Cause.class));
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      CellModel.Kind kind = circuit.model(atom).kind();
      if (kind == CellModel.Kind.LATCH || kind == CellModel.Kind.BLACK_BOX) {
        for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
          loose.consider(circuit, pin);
        }
      }
    }
    return loose;
  }

  private void consider(Circuit circuit, int pin) {
    int atom = circuit.atomOf(pin);
    CellModel.Port port = circuit.modelPort(pin);
    if (port.kind() == PortKind.CLOCK
        || port.isRegistered() && circuit.findPin(atom, port.clockPort(), 0) >= 0) {
      return;
    }
    if (port.kind() == PortKind.INPUT) {
      if (port.combinationalSinks().isEmpty()) {
        inputs.put(pin, port.isRegistered() ? Cause.NO_CLOCK : Cause.NO_ARC);
      }
    } else if (circuit.model(atom).ports().stream()
        .noneMatch(other -> other.combinationalSinks().contains(circuit.portOf(pin)))) {
      Cause cause = port.isRegistered() ? Cause.FROM_NO_CLOCK : Cause.FROM_NO_ARC;
      outputs.computeIfAbsent(cause, any -> new ArrayList<>()).add(pin);
    }
  }
}
