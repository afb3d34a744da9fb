package org.kilneda.formats.sdc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.CaseAnalysis;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.formats.internal.tcl.Budget;

/** The nets and gates by which clocks reach pins, while case analysis holds some at a level. */
final class ClockNetwork {
  private final Circuit circuit;
  private final CaseAnalysis cases;
  private final Budget budget;

  ClockNetwork(Circuit circuit, Map<Integer, Boolean> caseLevels, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    cases = new CaseAnalysis(circuit, caseLevels);
  }

  boolean isHeld(int pin) {
    return cases.holds(pin);
  }

  /**
   * Returns the clocks that reach a pin, each with its sense. The search goes backwards, and stops
   * where a clock is created, since that clock hides those before it.
   *
   * @param createdOn the clocks that are created on a pin
   */
  Map<Integer, ClockSense> reaching(int target, IntFunction<List<Integer>> createdOn) {
    Map<Integer, ClockSense> found = new TreeMap<>();
    Map<Integer, ClockSense> senses = new HashMap<>(Map.of(target, ClockSense.NON_INVERTING));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(target));
    while (!waiting.isEmpty()) {
      int pin = waiting.remove();
      budget.step(1);
      List<Integer> here = createdOn.apply(pin);
      here.forEach(id -> found.merge(id, senses.get(pin), ClockSense::or));
      for (int before : here.isEmpty() ? pinsBefore(pin) : List.<Integer>of()) {
        ClockSense through = senseOf(before, pin).then(senses.get(pin));
        ClockSense known = senses.getOrDefault(before, ClockSense.NONE);
        if (senses.merge(before, through, ClockSense::or) != known) {
          waiting.add(before);
        }
      }
    }
    return found;
  }

  private ClockSense senseOf(int from, int to) {
    if (cases.blocks(from, to)) {
      return ClockSense.NONE;
    }
    return circuit.isDriver(to) ? cases.senseOf(from) : ClockSense.NON_INVERTING;
  }

  private List<Integer> pinsBefore(int pin) {
    if (!circuit.isDriver(pin)) {
      return List.of(circuit.driver(circuit.netOf(pin)));
    }
    int atom = circuit.atomOf(pin);
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .filter(
            input -> circuit.modelPort(input).combinationalSinks().contains(circuit.portOf(pin)))
        .filter(input -> !circuit.modelPort(input).isRegistered())
        .filter(input -> !circuit.modelPort(pin).isRegistered())
        .boxed()
        .toList();
  }
}
