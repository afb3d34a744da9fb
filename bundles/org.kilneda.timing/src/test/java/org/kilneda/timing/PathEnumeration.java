package org.kilneda.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kilneda.core.circuit.Circuit;

/** Times every path of a circuit that has no constraints, one by one. */
final class PathEnumeration {
  /** A path; a clock is the pin that drives it, or {@link #VIRTUAL}. */
  record Walk(int launchClock, List<Integer> pins, float delayNs) {
    int end() {
      return pins.get(pins.size() - 1);
    }
  }

  private static final int VIRTUAL = -1;

  private final Circuit circuit;
  private final PinDelays delays;
  private final List<Integer> clocks;

  private PathEnumeration(Circuit circuit, PinDelays delays) {
    this.circuit = circuit;
    this.delays = delays;
    clocks = PinPaths.clockSources(circuit);
  }

  static List<Walk> of(Circuit circuit, PinDelays delays) {
    PathEnumeration enumeration = new PathEnumeration(circuit, delays);
    List<Walk> walks = new ArrayList<>();
    PinPaths.ofData(circuit).forEach(pins -> enumeration.time(pins, walks));
    return walks;
  }

  private void time(List<Integer> pins, List<Walk> walks) {
    int start = pins.get(0);
    int end = pins.get(pins.size() - 1);
    float dataNs =
        delays.along(circuit, pins)
            + (isRegistered(start) ? delays.clockToOutputNs()[start] : 0)
            + (isRegistered(end) ? delays.setupNs()[end] : 0);
    for (Map.Entry<Integer, Float> launch : edgesNs(start).entrySet()) {
      for (Map.Entry<Integer, Float> capture : edgesNs(end).entrySet()) {
        int from = launch.getKey();
        int to = capture.getKey();
        if (from == to || from == VIRTUAL || to == VIRTUAL) {
          walks.add(new Walk(from, pins, launch.getValue() + dataNs - capture.getValue()));
        }
      }
    }
  }

  /** Returns when each clock's edge reaches the register or pad that has a pin. */
  private Map<Integer, Float> edgesNs(int pin) {
    Map<Integer, Float> edgesNs = new TreeMap<>();
    if (isRegistered(pin)) {
      for (List<Integer> way : PinPaths.ofClock(circuit, pin)) {
        edgesNs.merge(way.get(0), delays.along(circuit, way), Math::max);
      }
    } else if (!clocks.contains(pin)) {
      edgesNs.put(clocks.size() == 1 ? clocks.get(0) : VIRTUAL, 0f);
    }
    return edgesNs;
  }

  private boolean isRegistered(int pin) {
    return circuit.modelPort(pin).isRegistered();
  }
}
