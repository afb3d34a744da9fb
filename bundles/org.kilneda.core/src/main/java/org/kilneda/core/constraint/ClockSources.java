package org.kilneda.core.constraint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;

/**
 * Finds a circuit's own clocks: the nets from which a clock pin is reached through LUTs and clock
 * buffers alone, less those that only enable or select another clock.
 */
public final class ClockSources {
  private final Circuit circuit;
  private final Map<Integer, List<Integer>> feeders = new HashMap<>();

  private ClockSources(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Returns the pins that drive them, in order. */
  public static List<Integer> of(Circuit circuit) {
    return new ClockSources(circuit).find();
  }

  private List<Integer> find() {
    BitSet atPins = new BitSet();
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      if (circuit.kindOf(pin) == PortKind.CLOCK && !circuit.isConstant(circuit.netOf(pin))) {
        atPins.set(circuit.netOf(pin));
      }
    }
    // What reaches a clock pin past no gate is certainly a clock, and so is what it feeds.
    BitSet certain =
        closure(atPins, net -> feedersOf(net).size() == 1 ? feedersOf(net) : List.of());
    Map<Integer, List<Integer>> fed = new HashMap<>();
    for (int net : closure(atPins, this::feedersOf).stream().toArray()) {
      feedersOf(net).forEach(from -> fed.computeIfAbsent(from, any -> new ArrayList<>()).add(net));
    }
    BitSet clocked = closure(certain, net -> fed.getOrDefault(net, List.of()));
    return closure(atPins, net -> clocksInto(net, clocked)).stream()
        .filter(net -> feedersOf(net).isEmpty())
        .map(circuit::driver)
        .sorted()
        .boxed()
        .toList();
  }

  private static BitSet closure(BitSet nets, IntFunction<List<Integer>> neighbours) {
    BitSet found = (BitSet) nets.clone();
    IntList waiting = new IntList();
    nets.stream().forEach(waiting::add);
    while (!waiting.isEmpty()) {
      for (int net : neighbours.apply(waiting.removeLast())) {
        if (!found.get(net)) {
          found.set(net);
          waiting.add(net);
        }
      }
    }
    return found;
  }

  /** Returns the feeders of a net that are no enables or selects, as far as that can be told. */
  private List<Integer> clocksInto(int net, BitSet clocked) {
    List<Integer> all = feedersOf(net);
    Optional<LutFunction> gate = LutFunction.of(circuit, circuit.atomOf(circuit.driver(net)));
    if (gate.isEmpty()) {
      return all;
    }
    List<Integer> known = all.stream().filter(clocked::get).toList();
    List<Integer> likely =
        all.stream()
            .filter(
                input ->
                    known.isEmpty()
                        ? gate.get().senseOf(input) != ClockSense.BOTH
                        : known.contains(input) || gate.get().canFollow(input, known))
            .toList();
    return likely.isEmpty() ? all : likely;
  }

  private List<Integer> feedersOf(int net) {
    return feeders.computeIfAbsent(net, this::findFeeders);
  }

  /**
   * Returns the nets whose edges pass through a net's driver. A hard block passes those of its
   * clock pins, or else those of its only input.
   */
  private List<Integer> findFeeders(int net) {
    int output = circuit.driver(net);
    int atom = circuit.atomOf(output);
    List<Integer> inputs = new ArrayList<>();
    List<Integer> clocks = new ArrayList<>();
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (passes(pin, output)) {
        (circuit.kindOf(pin) == PortKind.CLOCK ? clocks : inputs).add(circuit.netOf(pin));
      }
    }
    boolean isLut = circuit.model(atom).kind() == CellModel.Kind.LUT;
    return clocks.isEmpty() && (isLut || inputs.size() == 1)
        ? inputs.stream().distinct().toList()
        : clocks;
  }

  private boolean passes(int input, int output) {
    CellModel.Port port = circuit.modelPort(input);
    return port.combinationalSinks().contains(circuit.portOf(output))
        && !port.isRegistered()
        && !circuit.modelPort(output).isRegistered()
        && !circuit.isConstant(circuit.netOf(input))
        && ClockSense.from(circuit, input) != ClockSense.NONE;
  }
}
