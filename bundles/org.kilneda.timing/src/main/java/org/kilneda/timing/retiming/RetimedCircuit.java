package org.kilneda.timing.retiming;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.collect.IntList;
import org.kilneda.timing.retiming.Registers.Tap;

/**
 * A circuit with its registers moved. Every other atom keeps its name, and so does a register that
 * still holds the same signal. A new one is named after the head of its row, as {@code NET~r1}.
 */
public final class RetimedCircuit {
  private static final String OUTPUT_PREFIX = "out:";

  private final Circuit old;
  private final Registers registers;
  private final IntUnaryOperator lagOfAtom;

  /** By net at the head of a row: how many registers the row now has. */
  private final int[] length;

  private final Map<Tap, Integer> nets = new HashMap<>();
  private final IntList oldAtoms = new IntList();
  private final IntList oldPins = new IntList();
  private Circuit circuit;

  RetimedCircuit(Circuit old, Registers registers, IntUnaryOperator lagOfAtom) {
    this.old = old;
    this.registers = registers;
    this.lagOfAtom = lagOfAtom;
    length = new int[old.netCount()];
    keptPins()
        .mapToObj(this::tapAt)
        .forEach(tap -> length[tap.net()] = Math.max(length[tap.net()], tap.cycles()));
  }

  private IntStream keptPins() {
    return IntStream.range(0, old.pinCount()).filter(pin -> !registers.isMovable(old.atomOf(pin)));
  }

  /** Returns where in its row a pin is now. */
  private Tap tapAt(int pin) {
    Tap before = registers.tapOf(old.netOf(pin));
    return new Tap(
        before.net(), before.cycles() + lagOfAtom.applyAsInt(old.atomOf(pin)) - lagOf(before));
  }

  private int lagOf(Tap tap) {
    return lagOfAtom.applyAsInt(registers.driverOf(tap.net()));
  }

  /** Returns where in the old circuit a signal would be. */
  private Tap asBefore(Tap now) {
    return new Tap(now.net(), now.cycles() + lagOf(now));
  }

  private Stream<Tap> newRegisters() {
    return IntStream.range(0, length.length)
        .boxed()
        .flatMap(
            net -> IntStream.rangeClosed(1, length[net]).mapToObj(cycles -> new Tap(net, cycles)));
  }

  /** Makes the circuit, or returns the old registers that stand in the way of initial values. */
  List<Tap> build(RetimedDomain domain) {
    InitialValues values =
        new InitialValues(old, registers, lagOfAtom, newRegisters().map(this::asBefore).toList());
    if (!values.conflict().isEmpty()) {
      return values.conflict();
    }
    CircuitBuilder builder = new CircuitBuilder(old.name(), old.source(), old.library());
    Map<Tap, String> names = names();
    names.forEach((tap, name) -> nets.put(tap, builder.addNet(name)));
    IntStream.range(0, old.netCount())
        .filter(old::isConstant)
        .forEach(net -> builder.markConstant(nets.get(new Tap(net, 0))));
    old.sweptPorts().forEach(builder::addSweptPort);
    for (int atom = 0; atom < old.atomCount(); atom++) {
      if (!registers.isMovable(atom)) {
        builder.addAtom(old.atomName(atom), old.model(atom), old.details(atom));
        oldAtoms.add(atom);
        for (int pin = old.firstPin(atom); pin < old.endPin(atom); pin++) {
          builder.addPin(old.portOf(pin), old.bitOf(pin), nets.get(tapAt(pin)));
          oldPins.add(pin);
        }
      }
    }
    for (Tap tap : newRegisters().toList()) {
      int driver = registers.driverOf(tap.net());
      builder.addAtom(
          names.get(tap),
          old.library().latch(),
          new AtomDetails(
              old.details(driver).line(),
              List.of(),
              values.isOne(asBefore(tap)) ? 1 : 0,
              domain.isFallingEdge(),
              Map.of(),
              Map.of()));
      oldAtoms.add(driver);
      builder.addPin(Registers.DATA_PORT, 0, nets.get(new Tap(tap.net(), tap.cycles() - 1)));
      builder.addPin(Registers.OUTPUT_PORT, 0, nets.get(tap));
      builder.addPin(Registers.CLOCK_PORT, 0, nets.get(new Tap(domain.clockNet(), 0)));
    }
    circuit = builder.build();
    return List.of();
  }

  /** The name of an output port can only be that of the net which the port is on. */
  private Map<Tap, String> names() {
    Map<String, Tap> ports = new HashMap<>();
    keptPins()
        .filter(pin -> old.model(old.atomOf(pin)).kind() == CellModel.Kind.OUTPUT_PAD)
        .forEach(
            pin ->
                ports.put(
                    old.atomName(old.atomOf(pin)).substring(OUTPUT_PREFIX.length()), tapAt(pin)));
    Set<String> taken = new HashSet<>(ports.keySet());
    IntStream.range(0, old.netCount()).mapToObj(old::netName).forEach(taken::add);
    Map<Tap, String> names = new LinkedHashMap<>();
    Stream<Tap> heads =
        IntStream.range(0, old.netCount())
            .mapToObj(registers::tapOf)
            .filter(tap -> tap.cycles() == 0);
    for (Tap tap : Stream.concat(heads, newRegisters()).toList()) {
      Integer latch = registers.latches().get(asBefore(tap));
      String name =
          tap.cycles() == 0
              ? old.netName(tap.net())
              : latch == null
                  ? null
                  : old.netName(old.netOf(old.findPin(latch, Registers.OUTPUT_PORT, 0)));
      if (name == null || !ports.getOrDefault(name, tap).equals(tap)) {
        name = old.netName(tap.net()) + "~r" + tap.cycles();
        while (!taken.add(name)) {
          name += "_";
        }
      }
      names.put(tap, name);
    }
    return names;
  }

  public Circuit circuit() {
    return circuit;
  }

  /** Returns the old atom that an atom is or, for a register, that drives its row. */
  public int oldAtom(int atom) {
    return oldAtoms.get(atom);
  }

  /** Returns the old pin that a pin is, or -1 on a register that may move. */
  int oldPin(int pin) {
    return pin < oldPins.size() ? oldPins.get(pin) : -1;
  }
}
