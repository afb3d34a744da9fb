package org.kilneda.ui.schematic.logic;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;

/** A way to add cells to a schematic, starting at some pins. */
enum Expansion {
  FAN_IN("Expand Fan-&In", false, false),
  FAN_OUT("Expand Fan-&Out", true, false),
  CONE_IN("Expand Fan-In to &Registers", false, true),
  CONE_OUT("Expand Fan-Out to Re&gisters", true, true);

  private final String label;
  private final boolean isForward;
  private final boolean isWholeCone;

  Expansion(String label, boolean isForward, boolean isWholeCone) {
    this.label = label;
    this.isForward = isForward;
    this.isWholeCone = isWholeCone;
  }

  String label() {
    return label;
  }

  boolean isForward() {
    return isForward;
  }

  /**
   * Returns the pins of an element that it starts at. A cell's clock is followed only from its pin.
   */
  List<Integer> startsOf(Element element) {
    Circuit circuit = element.state().circuit();
    if (element instanceof PinElement port) {
      return port.isOutput() == isForward ? port.pins() : List.of();
    } else if (element instanceof NetElement net) {
      return List.of(isForward ? circuit.driver(net.net()) : circuit.sink(net.net(), 0));
    }
    return element.atoms().stream()
        .flatMap(atom -> pinsOf(circuit, atom))
        .filter(pin -> leadsOn(circuit, pin))
        .boxed()
        .toList();
  }

  private boolean leadsOn(Circuit circuit, int pin) {
    return circuit.kindOf(pin) == (isForward ? PortKind.OUTPUT : PortKind.INPUT);
  }

  /**
   * Returns the atoms that it reaches from some elements, nearest first, up to a schematic's limit.
   */
  Set<Integer> from(List<Element> elements) {
    Circuit circuit = elements.get(0).state().circuit();
    Deque<Integer> frontier = new ArrayDeque<>();
    elements.forEach(element -> frontier.addAll(startsOf(element)));
    Set<Integer> atoms = new LinkedHashSet<>();
    BitSet followedNets = new BitSet();
    while (!frontier.isEmpty() && atoms.size() < Schematic.MAX_CELLS) {
      int pin = frontier.remove();
      if (!followedNets.get(circuit.netOf(pin))) {
        followedNets.set(circuit.netOf(pin));
        farEnds(circuit, pin)
            .takeWhile(any -> atoms.size() < Schematic.MAX_CELLS)
            .forEach(
                end -> {
                  atoms.add(circuit.atomOf(end));
                  if (isWholeCone) {
                    through(circuit, end).forEach(frontier::add);
                  }
                });
      }
    }
    return atoms;
  }

  /** Returns the pins on the other side of a cell that are joined to one without a register. */
  private IntStream through(Circuit circuit, int pin) {
    return pinsOf(circuit, circuit.atomOf(pin))
        .filter(other -> leadsOn(circuit, other))
        .filter(
            other -> {
              CellModel.Port input = circuit.modelPort(isForward ? pin : other);
              int output = isForward ? other : pin;
              return !input.isRegistered()
                  && !circuit.modelPort(output).isRegistered()
                  && input.combinationalSinks().contains(circuit.portOf(output));
            });
  }

  static IntStream pinsOf(Circuit circuit, int atom) {
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom));
  }

  /** Returns the sinks of an output, or the driver of an input. */
  static IntStream farEnds(Circuit circuit, int pin) {
    int net = circuit.netOf(pin);
    return circuit.isDriver(pin)
        ? IntStream.range(0, circuit.sinkCount(net)).map(sink -> circuit.sink(net, sink))
        : IntStream.of(circuit.driver(net));
  }
}
