package org.kilneda.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;

/** Lists every timed path of a circuit by walking its pins, with no timing graph. */
final class PathEnumeration {
  /** A path; a clock is the pin that drives it, or {@link #VIRTUAL}. */
  record Walk(int launchClock, List<Integer> pins, float delayNs) {
    int end() {
      return pins.get(pins.size() - 1);
    }
  }

  private static final int VIRTUAL = -1;
  private static final float NEVER = Float.NEGATIVE_INFINITY;

  private final Circuit circuit;
  private final PinDelays delays;
  private final Set<Integer> clocks = new TreeSet<>();
  private final int padClock;
  private final List<Walk> walks = new ArrayList<>();

  private PathEnumeration(Circuit circuit, PinDelays delays) {
    this.circuit = circuit;
    this.delays = delays;
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      for (int source = 0;
          circuit.kindOf(pin) == PortKind.CLOCK && source < circuit.pinCount();
          source++) {
        if (latencyNs(source, pin) > NEVER) {
          clocks.add(source);
        }
      }
    }
    padClock = clocks.size() == 1 ? clocks.iterator().next() : VIRTUAL;
    clocks.add(padClock);
  }

  static List<Walk> of(Circuit circuit, PinDelays delays) {
    PathEnumeration enumeration = new PathEnumeration(circuit, delays);
    for (int clock : enumeration.clocks) {
      for (int pin = 0; pin < circuit.pinCount(); pin++) {
        enumeration.launch(clock, pin);
      }
    }
    return enumeration.walks;
  }

  private void launch(int clock, int pin) {
    if (circuit.modelPort(pin).isRegistered()) {
      leave(clock, List.of(pin), edgeNs(clock, pin) + delays.clockToOutputNs()[pin]);
    } else if (kindOf(pin) == CellModel.Kind.INPUT_PAD && !clocks.contains(pin)) {
      leave(clock, List.of(pin), edgeNs(clock, pin));
    }
  }

  private void leave(int clock, List<Integer> pins, float atNs) {
    int pin = pins.get(pins.size() - 1);
    int net = circuit.netOf(pin);
    if (circuit.isDriver(pin)) {
      for (int i = 0; !circuit.isConstant(net) && i < circuit.sinkCount(net); i++) {
        int sink = circuit.sink(net, i);
        arrive(clock, pins, sink, atNs + delays.connectionNs()[sink]);
      }
    } else {
      for (int port : circuit.modelPort(pin).combinationalSinks()) {
        int output = circuit.findPin(circuit.atomOf(pin), port, 0);
        arrive(clock, pins, output, atNs + delays.cellNs()[pin][output]);
      }
    }
  }

  private void arrive(int launch, List<Integer> before, int pin, float atNs) {
    List<Integer> pins = new ArrayList<>(before);
    pins.add(pin);
    boolean registered = circuit.modelPort(pin).isRegistered();
    if (!registered && kindOf(pin) != CellModel.Kind.OUTPUT_PAD) {
      leave(launch, pins, atNs);
      return;
    }
    for (int capture : clocks) {
      boolean related = capture == launch || capture == VIRTUAL || launch == VIRTUAL;
      if (related && atNs > NEVER && edgeNs(capture, pin) > NEVER) {
        float setupNs = registered ? delays.setupNs()[pin] : 0;
        walks.add(new Walk(launch, pins, atNs + setupNs - edgeNs(capture, pin)));
      }
    }
  }

  /** Returns when a clock's edge reaches the register or pad that has a pin. */
  private float edgeNs(int clock, int pin) {
    CellModel.Port port = circuit.modelPort(pin);
    if (port.isRegistered()) {
      return latencyNs(clock, circuit.findPin(circuit.atomOf(pin), port.clockPort(), 0));
    }
    return clock == padClock ? 0 : NEVER;
  }

  /** Returns the longest way from a driver to a sink through LUTs alone. */
  private float latencyNs(int source, int sink) {
    int driver = circuit.driver(circuit.netOf(sink));
    if (kindOf(driver) != CellModel.Kind.LUT) {
      return driver == source ? delays.connectionNs()[sink] : NEVER;
    }
    float longestNs = NEVER;
    int atom = circuit.atomOf(driver);
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (pin != driver) {
        longestNs = Math.max(longestNs, latencyNs(source, pin) + delays.cellNs()[pin][driver]);
      }
    }
    return longestNs + delays.connectionNs()[sink];
  }

  private CellModel.Kind kindOf(int pin) {
    return circuit.model(circuit.atomOf(pin)).kind();
  }
}
