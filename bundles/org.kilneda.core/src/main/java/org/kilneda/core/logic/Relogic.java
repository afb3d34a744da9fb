package org.kilneda.core.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.collect.IntList;

/**
 * Rebuilds a circuit with new combinational logic: the LUTs are replaced, and the pads, registers
 * and hard blocks are kept. A signal is a net of the old circuit, or one that is added here.
 */
public final class Relogic {
  private final Circuit old;
  private final List<String> names = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<Integer, Lut> luts = new HashMap<>();
  private final Map<Integer, Integer> replaced = new HashMap<>();

  private record Lut(int[] inputs, List<String> rows) {}

  public Relogic(Circuit old) {
    this.old = old;
    IntStream.range(0, old.netCount()).forEach(net -> names.add(old.netName(net)));
    taken.addAll(names);
    taken.addAll(old.netAliases().keySet());
    taken.addAll(old.sweptPorts());
  }

  /** Adds a signal, whose name is a stem and a number. */
  public int addSignal(String stem) {
    int number = names.size();
    while (!taken.add(stem + number)) {
      number++;
    }
    names.add(stem + number);
    return names.size() - 1;
  }

  /** Drives a signal by a LUT, whose rows are as in BLIF. */
  public void drive(int signal, int[] inputs, List<String> rows) {
    luts.put(signal, new Lut(inputs, rows));
  }

  /** Has the pads, registers and hard blocks that read a net read a signal instead. */
  public void replace(int net, int signal) {
    replaced.put(net, signal);
  }

  /** Returns the circuit, less what no output depends on. */
  public Circuit build() {
    BitSet used = new BitSet();
    BitSet kept = new BitSet();
    markLive(used, kept);
    CircuitBuilder builder = new CircuitBuilder(old.name(), old.source(), old.library());
    old.sweptPorts().forEach(builder::addSweptPort);
    int[] netOf = new int[names.size()];
    used.stream().forEach(signal -> netOf[signal] = builder.addNet(names.get(signal)));
    for (int atom = 0; atom < old.atomCount(); atom++) {
      if (kept.get(atom)) {
        builder.addAtom(old.atomName(atom), old.model(atom), old.details(atom));
        for (int pin = old.firstPin(atom); pin < old.endPin(atom); pin++) {
          if (used.get(signalOn(pin))) {
            builder.addPin(old.portOf(pin), old.bitOf(pin), netOf[signalOn(pin)]);
          }
        }
      } else if (old.model(atom).kind() == CellModel.Kind.INPUT_PAD) {
        builder.addSweptPort(old.atomName(atom));
      }
    }
    for (int signal : used.stream().filter(luts::containsKey).toArray()) {
      Lut lut = luts.get(signal);
      builder.addAtom(
          names.get(signal),
          old.library().lut(),
          new AtomDetails(0, lut.rows, 0, false, Map.of(), Map.of()));
      for (int bit = 0; bit < lut.inputs.length; bit++) {
        builder.addPin(0, bit, netOf[lut.inputs[bit]]);
      }
      builder.addPin(1, 0, netOf[signal]);
    }
    return builder.build();
  }

  private int signalOn(int pin) {
    return old.isDriver(pin)
        ? old.netOf(pin)
        : replaced.getOrDefault(old.netOf(pin), old.netOf(pin));
  }

  private void markLive(BitSet signals, BitSet atoms) {
    IntList waiting = new IntList();
    IntConsumer keep =
        atom -> {
          atoms.set(atom);
          IntStream.range(old.firstPin(atom), old.endPin(atom))
              .filter(pin -> !old.isDriver(pin))
              .forEach(pin -> waiting.add(signalOn(pin)));
        };
    IntStream.range(0, old.atomCount())
        .filter(atom -> old.model(atom).kind() == CellModel.Kind.OUTPUT_PAD)
        .forEach(keep);
    while (!waiting.isEmpty()) {
      int signal = waiting.removeLast();
      if (signals.get(signal)) {
        continue;
      }
      signals.set(signal);
      if (luts.containsKey(signal)) {
        Arrays.stream(luts.get(signal).inputs).forEach(waiting::add);
      } else {
        keep.accept(old.atomOf(old.driver(signal)));
      }
    }
  }
}
