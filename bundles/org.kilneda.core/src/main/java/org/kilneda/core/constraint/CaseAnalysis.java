package org.kilneda.core.constraint;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;

/**
 * The logic of a circuit as timing sees it while {@code set_case_analysis} holds some pins at a
 * level. Levels spread along nets and through LUTs, but not through registers or hard blocks.
 */
public final class CaseAnalysis {
  private final Circuit circuit;
  private final Map<Integer, Boolean> levelByPin;
  private final BitSet heldPins = new BitSet();

  /** The atoms with a pin that is held. */
  private final BitSet touched = new BitSet();

  public CaseAnalysis(Circuit circuit, Map<Integer, Boolean> givenLevels) {
    this.circuit = circuit;
    levelByPin = new HashMap<>(givenLevels);
    Deque<Integer> pending = new ArrayDeque<>(givenLevels.keySet());
    while (!pending.isEmpty()) {
      int pin = pending.remove();
      if (circuit.isDriver(pin)) {
        int net = circuit.netOf(pin);
        for (int index = 0; index < circuit.sinkCount(net); index++) {
          hold(circuit.sink(net, index), levelByPin.get(pin), pending);
        }
      } else {
        functionAt(pin)
            .flatMap(LutFunction::level)
            .ifPresent(level -> hold(circuit.findPin(circuit.atomOf(pin), 1, 0), level, pending));
      }
    }
    levelByPin.keySet().forEach(heldPins::set);
    heldPins.stream().map(circuit::atomOf).forEach(touched::set);
  }

  /**
   * Returns the levels that some constraints give and, by the standard rules, those of the
   * constants. A run that asks only for speed leaves the latter out, as VPR does.
   */
  public static Map<Integer, Boolean> levelsUnder(TimingConstraints constraints, Circuit circuit) {
    boolean countsConstants =
        constraints.rules() == ClockRules.STANDARD && constraints.setsRequirements();
    Map<Integer, Boolean> levels = new TreeMap<>();
    for (int net = 0; countsConstants && net < circuit.netCount(); net++) {
      int driver = circuit.driver(net);
      LutFunction.levelOf(circuit, net).ifPresent(level -> levels.put(driver, level));
    }
    levels.putAll(constraints.caseLevels());
    return levels;
  }

  private void hold(int pin, boolean level, Deque<Integer> pending) {
    if (levelByPin.putIfAbsent(pin, level) == null) {
      pending.add(pin);
    }
  }

  public boolean holds(int pin) {
    return heldPins.get(pin);
  }

  /** Returns whether the levels keep a timing arc from passing any edge. */
  public boolean blocks(int fromPin, int toPin) {
    return holds(fromPin)
        || holds(toPin)
        || circuit.isDriver(toPin)
            && circuit.model(circuit.atomOf(toPin)).kind() == CellModel.Kind.LUT
            && touched.get(circuit.atomOf(toPin))
            && senseOf(fromPin) == ClockSense.NONE;
  }

  /** Returns what {@link ClockSense#from} does, with the levels put in. */
  public ClockSense senseOf(int inputPin) {
    return functionAt(inputPin)
        .map(function -> function.senseOf(circuit.netOf(inputPin)))
        .orElse(ClockSense.NON_INVERTING);
  }

  /** Returns the level at which a LUT's input fixes its output: low for an AND, high for an OR. */
  public Optional<Boolean> controllingLevel(int inputPin) {
    return functionAt(inputPin)
        .flatMap(function -> function.controllingLevel(circuit.netOf(inputPin)));
  }

  private Optional<LutFunction> functionAt(int pin) {
    int atom = circuit.atomOf(pin);
    return LutFunction.of(circuit, atom, heldInputsOf(atom));
  }

  private Map<Integer, Boolean> heldInputsOf(int atom) {
    Map<Integer, Boolean> levelByNet = new HashMap<>();
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (levelByPin.containsKey(pin) && !circuit.isDriver(pin)) {
        levelByNet.put(circuit.netOf(pin), levelByPin.get(pin));
      }
    }
    return levelByNet;
  }
}
